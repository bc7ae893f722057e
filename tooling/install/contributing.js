// Follows CONTRIBUTING.md in a new clone, and looks for its kind of shade in the command and the calculator.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { launch, serve, settled } from '../../apps/docs/test/site.js';
import { readText, root } from '../workspace.js';
import { env } from './project.js';

/** It serves until it is stopped, so the site is built here and served on a free port. */
const SERVING = { 'npm run docs': 'npm run build --prefix apps/docs' };

export async function checkContributing() {
  const folder = mkdtempSync(join(tmpdir(), 'fenestra-contributing-'));
  const [cwd, prefix] = [join(folder, 'fenestra'), join(folder, 'global')];
  const own = { ...env, npm_config_prefix: prefix, PATH: join(prefix, 'bin') + delimiter + env.PATH };
  const run = (command) => execSync(SERVING[command] ?? command, { cwd, env: own, encoding: 'utf8', stdio: 'pipe' });
  try {
    execSync(`git clone --quiet "${root}" "${cwd}"`);
    const page = readText('CONTRIBUTING.md');
    let printed = '';
    // A block is commands, or else text for the file that is named just before it.
    for (const [, file, language, text] of page.matchAll(/(?:`([^`]+)`:\n\n)?^```(\w+)\n([^]*?)^```/gm)) {
      if (language === 'sh') printed += text.trim().split('\n').map(run).join('');
      else appendFileSync(join(cwd, file), text);
    }
    const [, listed] = /It lists the layer as `([^`]+)`/.exec(page);
    assert.ok(printed.includes(listed), `The command does not list "${listed}":\n${printed}`);
    await checkCalculator(join(cwd, 'apps/docs/dist'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function checkCalculator(built) {
  const [site, browser] = await Promise.all([serve(built, '/'), launch()]);
  try {
    const page = await browser.newPage();
    await page.goto(`${site.url}calculator.html`);
    await settled(page);
    await page.getByRole('button', { name: 'Add Paper blind' }).click();
    const layer = page.getByRole('group', { name: /^Paper blind \d/ });
    await layer.getByLabel('Transmittance').fill('20');
    // These words come from the rating.
    await layer.getByText('paper blind, transmittance 20%, reflectance 50%, thickness 0.2 mm').waitFor();
  } finally {
    await browser.close();
    site.close();
  }
}
