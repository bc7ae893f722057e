import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '..');

/** The folder names of the library packages. */
export const packageNames = readdirSync(join(root, 'packages'));

/** The folders of all packages and apps, and this one. */
export const workspaceFolders = [
  ...packageNames.map((name) => `packages/${name}`),
  ...readdirSync(join(root, 'apps')).map((name) => `apps/${name}`),
  'tooling',
];

export const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));

/** The files under a folder whose paths match, from the root, leaving out what is installed or built. */
export function filesIn(folder, pattern) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return pattern.test(path) ? [path] : [];
    return ['node_modules', 'dist', 'cache', 'api', '.turbo', '.temp'].includes(entry.name)
      ? []
      : filesIn(path, pattern);
  });
}

export const readText = (path) => readFileSync(join(root, path), 'utf8');

/** The version of every library package, after those of some apps, by name. */
export function versionsOf(...apps) {
  const manifests = [...apps, ...packageNames.map((name) => join('packages', name))].map(manifestOf);
  return Object.fromEntries(manifests.map(({ name, version }) => [name, version]));
}

/** How to run pnpm on a machine that has only npm. */
export const PNPM = `npx --yes ${manifestOf('.').packageManager}`;

/** A library package's entry points, from its `exports`: what a user imports, and its source and built files from the root. */
export function entriesOf(name) {
  const folder = `packages/${name}`;
  return Object.entries(manifestOf(folder).exports)
    .filter(([, files]) => files['fenestra-source'])
    .map(([subpath, files]) => ({
      specifier: posix.join('@fenestra', name, subpath),
      source: posix.join(folder, files['fenestra-source']),
      types: posix.join(folder, files.types),
      built: posix.join(folder, files.default),
    }));
}
