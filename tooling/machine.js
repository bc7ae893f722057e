// What tests use from outside the checkout.
import { existsSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { root } from './workspace.js';

export const referenceFolder = resolve(root, '../shared/reference');

// pnpm puts Node's own folder on the PATH of what it runs.
const folders = [dirname(process.execPath), ...(process.env.PATH ?? '').split(delimiter)];

/** The path of the first of some programs that is on the PATH; undefined if none is. */
export const programPath = (...names) =>
  names
    .flatMap((name) => [name, `${name}.exe`])
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);

/** From the CHROMIUM setting or the PATH; undefined if there is none. */
export const browserPath = process.env.CHROMIUM || programPath('chromium', 'chromium-browser', 'google-chrome');
