// Usage: pnpm validate [TOPIC]...
// Prints the measured tables of apps/docs/validation.md.
import { existsSync } from 'node:fs';
import { hasCases } from './cases.js';
import { executable } from './command.js';

const TOPICS = ['papers', 'louvers', 'wincalc', 'data-sheets', 'pvlib', 'ashrae-140', 'ashwat'];

const wanted = process.argv.length > 2 ? process.argv.slice(2) : TOPICS;
const unknown = wanted.find((topic) => !TOPICS.includes(topic));

if (unknown) {
  console.error(`There is no topic "${unknown}"; use ${TOPICS.join(', ')}.`);
  process.exitCode = 2;
} else if (!hasCases) {
  console.log('Skipped the validation: it needs the reference cases in ../shared/reference.');
} else if (!existsSync(executable)) {
  console.error(`There is no command at ${executable}; run "pnpm build" first.`);
  process.exitCode = 1;
} else {
  for (const topic of wanted) await (await import(`./${topic}.js`)).default();
}
