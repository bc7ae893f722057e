import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { blocksOf, commentExamples, withChecks } from '../examples.js';
import { entries } from '../typedoc-entries.js';
import { filesIn, packageNames, readText, root } from '../workspace.js';

const scratch = join(root, 'tooling/.examples');
mkdirSync(scratch, { recursive: true });

describe('examples in READMEs and the manual', () => {
  it.each(packageNames)('%s has one that shows a result', (name) => {
    expect(withChecks(blocksOf('ts', readText(`packages/${name}/README.md`)).join(''))).toMatch(/^shown\(/m);
  });

  const pages = ['README.md', ...filesIn('packages', /README\.md$/), ...filesIn('apps', /\.md$/)];
  const blocks = pages.flatMap((page) =>
    blocksOf('ts', readText(page)).map((code, index) => [`${page} ${index + 1}`, code]),
  );
  it.each(blocks)('%s runs and gives what it shows', async (name, code) => {
    const file = join(scratch, `${name.replace(/\W+/g, '-')}.ts`);
    writeFileSync(file, withChecks(code));
    await expect(import(file)).resolves.toBeDefined();
  });
});

describe('examples in doc comments', async () => {
  const modules = await Promise.all(entries.map(({ source }) => import(source)));
  const exported = Object.assign({}, ...modules);
  const examples = filesIn('packages', /src.*\.tsx?$/).flatMap((file) =>
    commentExamples(readText(file)).map((code, index) => [file, index + 1, code]),
  );
  it.each(examples)('%s, example %d, gives what it shows', async (file, _, code) => {
    const names = { ...exported, ...(await import(join(root, file))) };
    const run = new Function(...Object.keys(names), `{${withChecks(code)}}`);
    expect(() => run(...Object.values(names))).not.toThrow();
  });
});
