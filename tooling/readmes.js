// Usage: pnpm run readmes [--write]. Each published README closes with the line that installs it, made from the manifests.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installLine, withSiblings } from './tarballs.js';
import { manifestOf, readText, root, workspaceFolders } from './workspace.js';

function installSection(folder) {
  const { name, bin } = manifestOf(folder);
  const siblings = withSiblings(folder).length > 1 ? ', which also installs the Fenestra packages that it needs' : '';
  const then = bin ? 'Then run this in the clone' : `Copy that folder into your project, and run this there${siblings}`;
  return `## Install

\`${name}\` is not on a registry yet. In a clone of Fenestra, \`npm run pack\` makes the folder \`tarballs\`.
${then}:

\`\`\`sh
${installLine(folder)}
\`\`\`
`;
}

const readmes = workspaceFolders
  .filter((folder) => !manifestOf(folder).private)
  .map((folder) => {
    const path = `${folder}/README.md`;
    const sections = readText(path).split(/^(?=## )/m);
    const rest = sections.filter((section) => !section.startsWith('## Install\n')).join('');
    return [path, `${rest.trimEnd()}\n\n${installSection(folder)}`];
  });

const changed = readmes.filter(([path, text]) => readText(path) !== text);
if (process.argv.includes('--write')) {
  for (const [path, text] of changed) writeFileSync(join(root, path), text);
} else if (changed.length > 0) {
  console.error(`The section "Install" is missing or out of date in ${changed.map(([path]) => path).join(', ')}.`);
  console.error('Run "pnpm run readmes --write".');
  process.exitCode = 1;
} else console.log(`readmes: ${readmes.length} install lines are up to date`);
