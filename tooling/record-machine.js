// turbo runs this before any test, and hashes the file: a pass on one machine must not stand for another that has more.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { browserPath, programPath, referenceFolder } from './machine.js';
import { root } from './workspace.js';

function hashOf(folder) {
  const hash = createHash('sha256');
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (statSync(join(folder, name)).isFile()) hash.update(name).update(readFileSync(join(folder, name)));
  }
  return hash.digest('hex');
}

const programs = [browserPath, ...['python3', 'python', 'script'].map((name) => programPath(name))];
const machine = {
  node: [process.version, process.platform, process.arch],
  reference: existsSync(referenceFolder) && hashOf(referenceFolder),
  programs: programs.map((path) => path && [path, statSync(path, { throwIfNoEntry: false })?.mtime]),
};
mkdirSync(join(root, '.turbo'), { recursive: true });
writeFileSync(join(root, '.turbo/machine.json'), JSON.stringify(machine));
