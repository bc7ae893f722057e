// Rehearses a release, from a copy of the checkout to a registry that is thrown away.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { withSiblings } from '../tarballs.js';
import { manifestOf, PNPM, root, workspaceFolders } from '../workspace.js';
import { useCommand } from './command.js';
import { runExamples } from './packages.js';
import { inProject, originsIn } from './project.js';
import { withRegistry } from './registry.js';

const published = workspaceFolders.filter((folder) => !manifestOf(folder).private);

/** Only Fenestra's scope goes to the registry. npm will not publish without a token, though this registry needs none. */
const settingsFor = (registry) => `@fenestra:registry=${registry}\n${registry.replace('http:', '')}:_authToken=none\n`;

function copyCheckout({ copy, run }) {
  const files = execSync('git ls-files -z --cached --others --exclude-standard', { cwd: root, encoding: 'utf8' });
  const paths = [...files.split('\0'), ...published.map((folder) => `${folder}/dist`)];
  paths.filter((path) => path && existsSync(join(root, path))).forEach(copy);
  run('git init --quiet');
  run('git add .changeset');
  run('git -c user.name=check -c user.email=check@example.invalid -c commit.gpgsign=false commit --message copy');
  run(`${PNPM} install --frozen-lockfile --ignore-scripts`);
}

/** Takes the waiting changesets, then one for a single package, which must reach the command and the READMEs. */
function setVersions({ read, run, write }) {
  const versionOf = (folder) => JSON.parse(read(`${folder}/package.json`)).version;
  run(`${PNPM} run versions`);
  const [command, gases] = ['apps/cli', 'packages/gases'].map(versionOf);
  write('.changeset/rehearsal.md', "---\n'@fenestra/spectral': patch\n---\n\nRehearse a release.\n");
  run(`${PNPM} run versions`);
  assert.notEqual(versionOf('apps/cli'), command, 'The command bundles spectral, so it must be bumped with it.');
  assert.equal(versionOf('packages/gases'), gases, 'gases does not need spectral, so it must keep its version.');
  assert.ok(read('packages/optics/README.md').includes(`fenestra-spectral-${versionOf('packages/spectral')}.tgz`));
}

function publish({ read, run, write }, registry) {
  write('.npmrc', settingsFor(registry));
  // Nothing may lead a package elsewhere.
  assert.equal(new URL(registry).hostname, '127.0.0.1');
  for (const client of ['npm', PNPM, `${PNPM} --dir packages/optics`])
    assert.equal(run(`${client} config get @fenestra:registry`).trim(), registry);
  for (const folder of published) {
    const { name, publishConfig } = JSON.parse(read(`${folder}/package.json`));
    assert.ok(name.startsWith('@fenestra/') && !publishConfig && !existsSync(join(root, folder, '.npmrc')), folder);
  }
  run(`${PNPM} exec changeset publish --no-git-tag`, { 'npm_config_@fenestra:registry': registry });
}

const install = (registry, names, check) =>
  inProject((project) => {
    project.write('.npmrc', settingsFor(registry));
    // The cache may hold an earlier rehearsal's packages, if it had the same port.
    project.run(`npm install ${names}`, { npm_config_prefer_online: 'true' });
    check(project);
  });

export const checkRelease = () =>
  withRegistry(async (registry) => {
    await inProject((checkout) => {
      copyCheckout(checkout);
      setVersions(checkout);
      publish(checkout, registry);
    });
    await install(registry, '@fenestra/optics', (project) => {
      const origins = originsIn(project).map((origin) => origin.split('/-/')[0]);
      const expected = withSiblings('packages/optics').map((folder) => registry + manifestOf(folder).name);
      assert.deepEqual(origins.sort(), expected.sort());
      runExamples('optics', project);
    });
    await install(registry, published.map((folder) => manifestOf(folder).name).join(' '), useCommand);
  });
