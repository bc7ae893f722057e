import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { root } from '../workspace.js';
import { inProject } from './project.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

/** Runs a check with the address of an empty registry on loopback. It has no uplinks, so it forwards nothing. */
export const withRegistry = (check) =>
  inProject(async ({ cwd, write }) => {
    const address = `127.0.0.1:${await freePort()}`;
    write('config.yaml', {
      listen: address,
      storage: 'storage',
      uplinks: {},
      packages: { '@fenestra/*': { access: '$all', publish: '$all' } },
      web: { enable: false },
      log: { type: 'stdout', level: 'error' },
    });
    // In its own process, because the checks' commands block this one.
    const verdaccio = join(root, 'tooling/node_modules/verdaccio/bin/verdaccio');
    const server = fork(verdaccio, ['--config', join(cwd, 'config.yaml')], { cwd, execArgv: ['--no-warnings'] });
    const ended = once(server, 'exit');
    try {
      await Promise.race([once(server, 'message'), ended]);
      if (server.exitCode !== null) throw new Error('The registry did not start.');
      await check(`http://${address}/`);
    } finally {
      server.kill();
      await ended;
    }
  });
