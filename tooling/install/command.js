import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installLine, tarballOf } from '../tarballs.js';
import { manifestOf, root } from '../workspace.js';
import { inProject, tool } from './project.js';

/** Uses each part of an installed command that needs a library or a file of its own. */
export function useCommand({ copy, run, write }, command = 'node_modules/.bin/fenestra') {
  const fenestra = (options) => run(`${command} ${options}`);
  fenestra('init single.yaml --glass clear-3mm');
  write('designs.jsonl', { layers: [{ type: 'glass', library: 'clear-3mm' }] });
  // LBNL WINDOW gives 5.91 W/m²K for 3 mm clear glass.
  for (const options of ['rate single.yaml --json', 'batch designs.jsonl'])
    assert.equal(JSON.parse(fenestra(options)).center.uFactor.toFixed(1), '5.9');
  fenestra('report single.yaml -o report.html');
  copy('examples/plugin');
  assert.match(fenestra('rate examples/plugin/design.yaml --plugin examples/plugin/plugin.mjs'), /U-factor/);
}

/** By the README's line, with npm's global folder moved into the project. */
export const checkTarball = () =>
  inProject((project) => {
    project.copy('tarballs');
    project.run(`${tool('publint')} run --strict ${tarballOf('apps/cli')}`);
    project.run(installLine('apps/cli'), { npm_config_prefix: join(project.cwd, 'global') });
    useCommand(project, 'global/bin/fenestra');
  });

/** npm takes the latest commit, and not the files as they are. */
export const checkGit = () =>
  inProject((project) => {
    assert.deepEqual(
      manifestOf('.').dependencies,
      manifestOf('apps/cli').dependencies,
      'The root package needs the command’s dependencies.',
    );
    project.run(`npm install "git+${pathToFileURL(root).href}"`);
    useCommand(project);
  });
