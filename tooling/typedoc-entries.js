import { join } from 'node:path';
import { entriesOf, manifestOf, packageNames, root } from './workspace.js';

const dependenciesOf = (name) =>
  packageNames.filter((other) => `@fenestra/${other}` in (manifestOf(`packages/${name}`).dependencies ?? {}));
const depthOf = (name) => Math.max(0, ...dependenciesOf(name).map((other) => depthOf(other) + 1));

/** Every entry point of every package: a package after those that it imports, and its root first. */
export const entries = packageNames
  .toSorted((a, b) => depthOf(a) - depthOf(b))
  .flatMap((name) =>
    entriesOf(name)
      .toSorted((a, b) => a.specifier.length - b.specifier.length)
      .map(({ specifier, source, built }) => ({
        name,
        specifier,
        source: join(root, source),
        built: join(root, built),
      })),
  );
