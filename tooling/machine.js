// What tests use from outside the checkout.
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { root } from './workspace.js';

export const referenceFolder = resolve(root, '../shared/reference');

/** The path of the first of some programs that is on the PATH; undefined if none is. */
export const programPath = (...names) =>
  names
    .flatMap((name) => [name, `${name}.exe`])
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

/** From the CHROMIUM setting or the PATH; undefined if there is none. */
export const browserPath = process.env.CHROMIUM || programPath('chromium', 'chromium-browser', 'google-chrome');
