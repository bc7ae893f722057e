// The command bundles the packages, so changesets does not see that it changes with them. This runs before
// `changeset version`, and adds a changeset for the command to a release that has none.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, readText, root } from './workspace.js';

const headers = filesIn('.changeset', /\.md$/).map((file) => readText(file).split('---')[1] ?? '');
const released = new Set(headers.flatMap((header) => header.match(/@fenestra\/[\w-]+/g) ?? []));
if (released.size > 0 && !released.has('@fenestra/cli')) {
  const changeset = `---\n'@fenestra/cli': patch\n---\n\nTake in the changes to ${[...released].join(', ')}.\n`;
  writeFileSync(join(root, '.changeset/bundled-packages.md'), changeset);
}
