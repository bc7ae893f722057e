// Usage: npm test [-- TURBO'S OPTIONS]. Runs the packages' tests through turbo, and sums their results, cached or not.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { browserPath, programPath, referenceFolder } from './machine.js';
import { PNPM, readText, root, workspaceFolders } from './workspace.js';

const reportOf = (folder) => `${folder}/.turbo/tests.json`;

/** As vitest words it: "1 failed | 7 passed (8)". */
function counts(results) {
  const parts = ['failed', 'passed', 'skipped', 'todo']
    .map((status) => `${results.filter((result) => result.status === status).length} ${status}`)
    .filter((part) => !part.startsWith('0 '));
  return `${parts.join(' | ')} (${results.length})`;
}

for (const folder of workspaceFolders) rmSync(join(root, reportOf(folder)), { force: true });
const options = process.argv.slice(2).map((option) => `"${option}"`);
const turbo = `${PNPM} exec turbo run test --continue=dependencies-successful --log-order=grouped --output-logs=new-only`;
const { status } = spawnSync([turbo, ...options].join(' '), { cwd: root, shell: true, stdio: 'inherit' });

const files = workspaceFolders
  .filter((folder) => existsSync(join(root, reportOf(folder))))
  .flatMap((folder) => JSON.parse(readText(reportOf(folder))).testResults.map((file) => ({ ...file, folder })));
const skipped = files.flatMap(({ folder, assertionResults }) =>
  assertionResults
    .filter((test) => test.status === 'skipped')
    .map(({ ancestorTitles, title }) => `  ${folder}: ${ancestorTitles[0] ?? title}`),
);

console.log(` Test Files  ${counts(files)}`);
console.log(`      Tests  ${counts(files.flatMap((file) => file.assertionResults))}`);
if (skipped.length > 0) {
  console.log(['\nSkipped:', ...new Set(skipped)].join('\n'));
  if (!browserPath) console.log('The browser tests need chromium on the PATH, or its path in CHROMIUM.');
  if (!programPath('python3', 'python')) console.log('The Python recipe needs python3 or python on the PATH.');
  if (!existsSync(referenceFolder)) console.log('The tests on real products and weather need ../shared/reference.');
}
if (status !== 0) console.error('\nFAILED: turbo names the tasks above.');
process.exitCode = status ?? 1;
