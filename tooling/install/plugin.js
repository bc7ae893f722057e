import assert from 'node:assert/strict';
import { tarballOf } from '../tarballs.js';
import { readText } from '../workspace.js';
import { inProject } from './project.js';

/** Copies the example plugin to a project that has only the command, and runs it there in the main thread and in workers. */
export const checkPlugin = () =>
  inProject(({ copy, run, write }) => {
    copy('tarballs');
    run(`npm install "./${tarballOf('apps/cli')}"`);
    for (const name of ['plugin.mjs', 'design.yaml']) write(name, readText(`examples/plugin/${name}`));
    const fenestra = (options) => run(`node_modules/.bin/fenestra ${options}`);
    const withPlugin = (options) => fenestra(`${options} --plugin plugin.mjs`);
    const uFactorOf = (options) => JSON.parse(withPlugin(options)).center.uFactor;

    assert.throws(() => fenestra('rate design.yaml'), { status: 2 }, 'The design must need its plugin.');
    const swept = JSON.parse(withPlugin('sweep design.yaml --vary layers.4.wadding=15mm --jsonl --workers 2'));
    assert.equal(swept.uFactor.toFixed(6), uFactorOf('rate design.yaml --json').toFixed(6));

    const pane = { type: 'glass', library: 'clear-3mm' };
    write('neon.json', { layers: [pane, { type: 'gap', thickness: '12.7 mm', gas: 'neon' }, pane] });
    assert.equal(uFactorOf('batch neon.json --workers 2'), uFactorOf('rate neon.json --json'));

    assert.match(withPlugin('library'), /^quilt +Quilted shade/m);
    for (const options of [
      'init new.yaml --gas neon',
      'angles design.yaml',
      'energy design.yaml --to 01-01',
      'report design.yaml -o report.html',
      'export design.yaml --approximate',
      'inspect design.yaml',
    ])
      withPlugin(options);
  });
