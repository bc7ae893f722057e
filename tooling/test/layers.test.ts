import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';

const DEPENDENCIES = {
  spectral: [],
  gases: ['@fenestra/spectral'],
  optics: ['@fenestra/spectral', 'library'],
  convection: [],
  formats: ['@fenestra/optics'],
  sweep: ['@fenestra/formats'],
};

/** A file, and what it imports. */
const ALLOWED = [
  ['packages/optics/src/sibling.ts', '@fenestra/spectral'],
  ['packages/optics/src/library.ts', 'library'],
  ['packages/sweep/src/subpath.ts', '@fenestra/formats/design'],
  ['packages/formats/src/index.ts', './design/index.ts'],
  ['packages/formats/src/design/lower.ts', '../products/index.ts'],
  ['packages/formats/src/design/own.ts', './index.ts'],
  ['packages/formats/src/weather/base.ts', '../errors.ts'],
  ['packages/formats/src/node/disk.ts', 'node:fs'],
  ['apps/cli/src/disk.ts', '@fenestra/formats/node'],
];

/** A file, what it imports, and why it may not. */
const REFUSED = [
  ['packages/gases/src/row.ts', '@fenestra/spectral', 'is not in its row of the layering table'],
  ['packages/convection/src/sibling.ts', '@fenestra/gases', 'is not among its dependencies'],
  ['packages/gases/src/library.ts', 'library', 'is not among its dependencies'],
  ['packages/optics/src/deep.ts', '@fenestra/spectral/src/index.ts', 'nor an entry point'],
  ['packages/optics/src/relative.ts', '../../spectral/src/index.ts', 'reaches outside its own source'],
  ['packages/optics/src/fixture.ts', '../test/fixture.ts', 'reaches outside its own source'],
  ['packages/optics/src/disk.ts', 'fs', 'is from Node'],
  ['packages/formats/src/design/disk.ts', 'node:fs', 'is from Node'],
  ['packages/sweep/src/disk.ts', '@fenestra/formats/node', 'needs Node'],
  ['packages/formats/src/text/up.ts', '../products/index.ts', 'is above the shared base'],
  ['packages/formats/src/products/up.ts', '../design/index.ts', 'is not in a lower row'],
  ['packages/formats/src/weather/across.ts', '../products/index.ts', 'is not in a lower row'],
  ['packages/formats/src/design/root.ts', '../index.ts', 'is the root of formats'],
  ['apps/cli/src/relative.ts', '../../../packages/optics/src/index.ts', 'reaches past a package’s entry points'],
  ['packages/optics/src/one.ts', './other.ts', 'in a circle'],
  ['packages/optics/src/other.ts', './one.ts', 'in a circle'],
  ['apps/docs/src/Form.vue', './state.ts', 'in a circle'],
  ['apps/docs/src/state.ts', './Form.vue', 'in a circle'],
];

/** Runs the check in a made-up workspace, where everything is installed for everyone, so that only a rule can refuse it. */
function check(imports: string[][]) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'fenestra-layers-')));
  const write = (path: string, text = '') => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  };
  write('package.json', '{}');
  write('node_modules/library/index.js');
  write('packages/optics/test/fixture.ts');
  mkdirSync(join(cwd, 'node_modules/@fenestra'));
  for (const [name, needs] of Object.entries(DEPENDENCIES)) {
    const entries = name === 'formats' ? ['.', './products', './design', './node'] : ['.'];
    const exports = Object.fromEntries(
      entries.map((at) => [at, { 'fenestra-source': `./src${at.slice(1)}/index.ts` }]),
    );
    const dependencies = Object.fromEntries(needs.map((other) => [other, '*']));
    write(`packages/${name}/package.json`, JSON.stringify({ name: `@fenestra/${name}`, exports, dependencies }));
    for (const entry of entries) write(`packages/${name}/src/${entry}/index.ts`);
    symlinkSync(join(cwd, 'packages', name), join(cwd, 'node_modules/@fenestra', name), 'junction');
  }
  write('packages/formats/src/errors.ts');
  for (const [file, specifier] of imports) {
    const code = `import type { Thing } from '${specifier}';`;
    write(file, file.endsWith('.vue') ? `<script setup lang="ts">\n${code}\n</script>` : code);
  }
  const result = spawnSync(process.execPath, [join(import.meta.dirname, '../check-layers.js')], {
    cwd,
    encoding: 'utf8',
  });
  rmSync(cwd, { recursive: true });
  return result;
}

describe('the layering check', () => {
  it('passes imports that keep to the rules', () => {
    const { status, stdout, stderr } = check(ALLOWED);
    expect(status, stdout + stderr).toBe(0);
  });

  let refusal: ReturnType<typeof check>;
  beforeAll(() => void (refusal = check([...ALLOWED, ...REFUSED])));

  it.each(REFUSED)('refuses %s importing a type from %s', (file, specifier, reason) => {
    const line = refusal.stdout.split('\n').find((one) => one.startsWith(`${file}:`));
    expect(line).toContain(specifier.replace('node:', ''));
    expect(line).toContain(reason);
    expect(refusal.status).toBe(1);
  });
});
