import { describe, expect, it } from 'vitest';
import { filesInMemory, readDesign } from '../src/index.ts';
import { gap, source } from './designs.ts';
import { OPTICS } from './fixtures/products.ts';

describe('files in memory', () => {
  /** The names of the panes that some paths give, where each file's pane is named for the file. */
  const found = (paths, names, design = 'design.yaml') => {
    const layers = paths.flatMap((file) => [gap, { type: 'glass', file }]).slice(1);
    const files = filesInMemory(names.map((name) => source(name, OPTICS.replace('Test pane', name))));
    return readDesign(source(design, JSON.stringify({ layers })), files).layers.flatMap(({ name }) => name ?? []);
  };

  it('are found by their whole paths first', () => {
    const names = ['b/pane.dat', 'pane.dat', 'a/pane.dat'];
    expect(found(['a/pane.dat', '.\\b\\pane.dat', 'a/../pane.dat'], names)).toEqual([
      'a/pane.dat',
      'b/pane.dat',
      'pane.dat',
    ]);
    expect(found(['pane.dat', '../b/pane.dat'], names, 'a/design.yaml')).toEqual(['a/pane.dat', 'b/pane.dat']);
    expect(found(['Pane.dat'], ['pane.dat', 'Pane.dat'])).toEqual(['Pane.dat']);
  });

  it('and then by the end of the path, in any letter case', () => {
    expect(found(['glass/PANE.dat', './glass/pane.dat'], ['pane.dat'])).toEqual(['pane.dat', 'pane.dat']);
    expect(found(['a/pane.dat'], ['/job/b/pane.dat', '/job/a/pane.dat'])).toEqual(['/job/a/pane.dat']);
  });

  it('are refused where a path fits two files, or one file would stand for two paths', () => {
    expect(() => found(['pane.dat'], ['a/pane.dat', 'b/pane.dat'])).toThrow('it could be a/pane.dat or b/pane.dat');
    for (const name of ['pane.dat', 'a/pane.dat'])
      expect(() => found(['a/pane.dat', 'b/pane.dat'], [name])).toThrow(
        'layers[2].file: a/pane.dat and b/pane.dat have one name',
      );
  });
});
