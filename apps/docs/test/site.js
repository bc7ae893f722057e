import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { browserPath } from '../../../tooling/machine.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Serves a folder under a base path on this machine, as a plain static host would. */
export async function serve(folder, base) {
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname).replace(/\/$/, '/index.html');
    const file = join(folder, path.slice(base.length));
    if (!path.startsWith(base) || !existsSync(file) || !statSync(file).isFile())
      return void response.writeHead(404).end();
    response
      .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
      .end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}${base}`, close: () => server.close() };
}

export { browserPath };

export const launch = () => chromium.launch({ executablePath: browserPath, args: ['--disable-gpu', '--disable-quic'] });

/** Waits until the calculator's results, the year included, are those of its design. */
export async function settled(page) {
  await page.locator('.headline').waitFor();
  await page.waitForFunction(() => !document.querySelector('.calculator [aria-busy="true"]'));
}
