// Usage: pnpm run installs [NAME]... Proves that what is packed works outside the checkout.
import { packageNames } from '../workspace.js';
import { checkGit, checkTarball } from './command.js';
import { checkContributing } from './contributing.js';
import { checkPackage } from './packages.js';
import { checkRelease } from './release.js';

const checks = {
  ...Object.fromEntries(packageNames.map((name) => [name, () => checkPackage(name)])),
  cli: checkTarball,
  git: checkGit,
  release: checkRelease,
  contributing: checkContributing,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(checks);
for (const name of names) {
  try {
    if (!Object.hasOwn(checks, name)) throw new Error(`The checks are ${Object.keys(checks).join(', ')}.`);
    await checks[name]();
    console.log(`installs: ${name}`);
  } catch (error) {
    console.error(`FAILS: ${name}\n${error.stack}\n${error.stdout ?? ''}`);
    process.exitCode = 1;
  }
}
