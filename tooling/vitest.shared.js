import { dirname, join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { entriesOf, packageNames, root } from './workspace.js';

const sources = [
  { specifier: '@fenestra/tooling/testing', source: 'tooling/testing.js' },
  ...packageNames.flatMap(entriesOf),
];

const isApp = dirname(process.cwd()) === join(root, 'apps');
const underTurbo = 'TURBO_HASH' in process.env;

export default defineConfig({
  // Tests import the packages' sources, so a change needs no build first.
  resolve: {
    alias: sources.map(({ specifier, source }) => ({
      find: new RegExp(`^${specifier}$`),
      replacement: join(root, source),
    })),
  },
  test: {
    // From one package's folder, or from the root.
    include: ['test/**/*.test.ts', '{packages,apps}/*/test/**/*.test.ts', 'tooling/test/**/*.test.ts'],
    isolate: false,
    // Under turbo, the command is built already, and the results are kept for run-tests.js to sum.
    globalSetup: isApp && !underTurbo ? join(root, 'tooling/build-first.js') : [],
    ...(underTurbo && { reporters: ['default', 'json'], outputFile: '.turbo/tests.json' }),
    testTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    hookTimeout: 300_000,
  },
});
