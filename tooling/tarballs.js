import { manifestOf } from './workspace.js';

/** Where `npm run pack` leaves the tarball of the package in a folder, from the root. */
export function tarballOf(folder) {
  const { name, version } = manifestOf(folder);
  return `tarballs/${name.slice(1).replace('/', '-')}-${version}.tgz`;
}

/** A package's folder, then those of all the packages here that it needs, directly or not. */
export function withSiblings(folder) {
  const folders = new Set([folder]);
  for (const one of folders) {
    for (const name of Object.keys(manifestOf(one).dependencies ?? {})) {
      if (name.startsWith('@fenestra/')) folders.add(name.replace('@fenestra', 'packages'));
    }
  }
  return [...folders];
}

/** The command that installs a package from tarballs, in any shell. */
export function installLine(folder) {
  const tarballs = withSiblings(folder).map((one) => `./${tarballOf(one)}`);
  return ['npm install', ...(manifestOf(folder).bin ? ['--global'] : []), ...tarballs].join(' ');
}
