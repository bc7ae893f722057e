// Usage: pnpm run inputs. A cached pass is worth nothing if a test reads a file that turbo does not hash. This finds the
// packages and the paths that each package's tests name, and looks for them among the inputs of its test task.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { entriesOf, filesIn, packageNames, PNPM, readText, root } from './workspace.js';

const plan = JSON.parse(
  execSync(`${PNPM} exec turbo run test --dry=json`, { cwd: root, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e9 }),
);
const tasks = new Map(plan.tasks.map((task) => [task.taskId, task]));
const entries = new Map(packageNames.flatMap(entriesOf).map(({ specifier, source }) => [specifier, source]));
entries.set('@fenestra/tooling/testing', 'tooling/testing.js');
const slashed = (path) => path.replaceAll('\\', '/');

/** The files that a task and all that it depends on hash, from the root. */
function hashedBy(taskId) {
  const ids = new Set([taskId]);
  for (const id of ids) for (const other of tasks.get(id).dependencies) ids.add(other);
  ids.delete('//#machine');
  const inputs = [...ids].flatMap((id) => {
    const { directory, inputs } = tasks.get(id);
    return Object.keys(inputs).map((path) => posix.join(slashed(directory), path));
  });
  return new Set([...inputs, ...Object.keys(plan.globalCacheInputs.files)]);
}

/** The files of the checkout that a file names in a string: as an entry point, from its own folder, or from the root. */
const namedBy = (file) =>
  [...readText(file).matchAll(/(?<=['"`])[\w@./-]+(?=['"`])/g)]
    .map(([text]) => entries.get(text) ?? (text.startsWith('.') ? posix.join(posix.dirname(file), text) : text))
    .filter((path) => /^\w.*\//.test(path) && !/(^|\/)(dist|node_modules|api)\//.test(path))
    .filter((path) => existsSync(join(root, path)) && statSync(join(root, path)).isFile());

/** A script that imports `./${name}.js` may load any of its neighbours. */
const neighboursOf = (file) =>
  readText(file).includes('import(`./${') ? filesIn(posix.dirname(file), /\.[jt]s$/).map(slashed) : [];

const faults = plan.tasks
  .filter(({ task }) => task === 'test')
  .flatMap(({ taskId, directory }) => {
    const hashed = hashedBy(taskId);
    const read = new Set(filesIn(join(directory, 'test'), /\.[jt]s$/).map(slashed));
    // What a package's source imports is declared, and so hashed. Any other script is followed.
    for (const file of read) {
      if (file.includes('/src/') || !/\.[jt]s$/.test(file)) continue;
      for (const path of [...namedBy(file), ...neighboursOf(file)]) read.add(path);
    }
    return [...read]
      .filter((path) => !hashed.has(path))
      .map((path) => `The tests of ${directory} read ${path}: add it to "test" in ${directory}/turbo.json.`);
  });
console.log(faults.length > 0 ? faults.join('\n') : 'inputs: turbo hashes every file that the tests name');
process.exitCode = faults.length > 0 ? 1 : 0;
