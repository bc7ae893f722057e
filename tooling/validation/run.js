// Usage: pnpm validate [TOPIC]...
// Prints the tables of apps/docs/validation.md: all that it can, and then what the others need.
import { existsSync } from 'node:fs';
import { hasCases } from './cases.js';
import { executable } from './command.js';
import { TOPICS } from './topics.js';

const names = TOPICS.map(({ name }) => name);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : names;
const unknown = wanted.find((name) => !names.includes(name));

if (unknown) {
  console.error(`There is no topic "${unknown}"; use ${names.join(', ')}.`);
  process.exitCode = 2;
} else if (!existsSync(executable)) {
  console.error(`There is no command at ${executable}; run "pnpm build" first.`);
  process.exitCode = 1;
} else {
  const topics = wanted.map((name) => TOPICS[names.indexOf(name)]);
  const leftOut = topics.filter(({ outside }) => outside && !hasCases);
  for (const topic of topics) if (!leftOut.includes(topic)) await (await import(`./${topic.name}.js`)).default();
  if (leftOut.length > 0) {
    console.log('### Left out\n');
    console.log('These need files that are not part of the project. Their results are in apps/docs/validation.md.\n');
    for (const { name, outside } of leftOut) console.log(`- \`${name}\`: ${outside}`);
  }
}
