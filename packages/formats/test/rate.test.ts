import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { methods, rate } from '@fenestra/window-assembly';
import { afterAll, describe, expect, it } from 'vitest';
import { filesInMemory, FormatError, inspectFile, packDesign, rateDesign, readDesign } from '../src/index.ts';
import { filesOnDisk, rateFile, readDesignFile, readSource } from '../src/node/index.ts';

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

const TEXT = `layers:
  - { type: glass, library: clear-3mm }
  - { type: gap, thickness: 1/2", gas: argon }
  - { type: glass, library: clear-3mm }
`;
const pane = { type: 'glass', library: 'clear-3mm' };
const OBJECT = { layers: [pane, { type: 'gap', thickness: '12.7 mm', gas: 'argon' }, pane] };

/** A grey sheet: at every wavelength it passes 0.6, so its transmittance is 0.6 under any weighting. */
const GREY = `{ Units, Wavelength Units } SI Microns
{ Thickness } 4
{ Conductivity } 1
{ IR Transmittance } TIR=0
{ Emissivity, front back } Emis= 0.84 0.84
${Array.from({ length: 221 }, (_, step) => `${(0.3 + step / 100).toFixed(2)} 0.6 0.07 0.07`).join('\n')}
`;

describe('rateDesign', () => {
  const inSteps = rate(readDesign({ name: 'design', bytes: encode(TEXT) }));

  it.each<[string, string | object]>([
    ['YAML', TEXT],
    ['JSON on one line', JSON.stringify(OBJECT)],
    [
      'YAML on one line',
      'layers: [{ type: glass, library: clear-3mm }, { type: gap, thickness: 1/2", gas: argon }, { type: glass, library: clear-3mm }]',
    ],
    ['an object', OBJECT],
    ['a source', { name: 'double.yaml', bytes: encode(TEXT) }],
    ['a file’s bytes', Buffer.from(TEXT)],
    ['keys in any letter case', { Layers: [{ Type: 'Glass', LIBRARY: 'Clear-3mm' }, ...OBJECT.layers.slice(1)] }],
    ['keys that are undefined', { ...OBJECT, version: undefined, window: undefined, other: undefined }],
  ])('rates %s as reading and then rating does', (_, design) => {
    expect(rateDesign(design)).toEqual(inSteps);
  });

  it('reads the files that it is given', () => {
    const files = filesInMemory([{ name: 'grey.dat', bytes: encode(GREY) }]);
    const { center } = rateDesign({ layers: [{ type: 'glass', file: 'grey.dat' }] }, { files });
    expect(center.solar?.transmittance).toBeCloseTo(0.6, 9);
  });

  it('names the line and key in text, and the key in an object', () => {
    expect(() => rateDesign(TEXT.replace('argon', 'argn'))).toThrow(/^design, line 3, layers\[1]\.gas: .*"argon"/);
    expect(() => rateDesign({ layers: [pane, { type: 'gap', thickness: 0.0127 }, pane] })).toThrow(
      /^design, layers\[1]\.thickness: 0.0127 needs its unit/,
    );
  });

  it('places a fault that only rating finds', () => {
    const text = TEXT.split('\n').slice(0, 3).join('\n');
    expect(() => rateDesign(text)).toThrow(FormatError);
    expect(() => rateDesign(text)).toThrow(/^design, line \d, layers/);
  });

  it.each(['double.yaml', 'my designs/double', 'C:\\designs\\double.JSON', new URL('file:///double.yaml')])(
    'points from the path %s to rateFile',
    (path) => expect(() => rateDesign(path)).toThrow(/looks like a path.*use rateFile/),
  );

  it('refuses an object that holds itself', () => {
    const layers: unknown[] = [];
    layers.push({ layers });
    expect(() => rateDesign({ layers })).toThrow(/nested too deeply/);
  });
});

describe('designs on disk', () => {
  const folder = mkdtempSync(join(tmpdir(), 'fenestra-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const write = (name: string, text: string): string => (writeFileSync(join(folder, name), text), join(folder, name));
  for (const name of ['designs', 'glass']) mkdirSync(join(folder, name));
  const glass = write('glass/grey.dat', GREY);
  const single = write('designs/single.yaml', 'layers:\n  - { type: glass, file: ..\\glass\\grey.dat }\n');

  it.each([single, pathToFileURL(single), pathToFileURL(single).href])('finds files beside the design %s', (path) => {
    expect(rateFile(path).center.solar?.transmittance).toBeCloseTo(0.6, 9);
    expect(readDesignFile(path).layers).toMatchObject([{ type: 'glass', thickness: 0.004 }]);
  });

  it('runs the README’s example', async () => {
    write('double.yaml', TEXT);
    write('clear.dat', GREY);
    const [code] = /(?<=```js\n)[^]*?(?=```)/.exec(readFileSync(new URL('../README.md', import.meta.url), 'utf8'))!;
    const local = code
      .replace(/'@fenestra\/formats(.*)'/g, (_, entry) =>
        JSON.stringify(join(import.meta.dirname, '../src', entry, 'index.ts')),
      )
      .replace(/'(\w+\.(?:yaml|dat))'/g, (_, name) => JSON.stringify(join(folder, name)));
    const { rating, glass } = await import(write('example.ts', `${local}export { rating, glass };`));
    expect(rating).toEqual(rateDesign(TEXT));
    expect(glass.thickness).toBe(0.004);
  });

  it('hands a plugin to every call that reads a design', () => {
    // Argon under another name must rate as argon does.
    const plugin = { gases: { mine: methods.nfrc.gases.gases.argon } };
    const path = write('mine.yaml', TEXT.replace('argon', 'mine'));
    const bundle = { name: 'mine.zip', bytes: packDesign({ design: readSource(path), files: [] }) };
    const { uFactor } = rateDesign(TEXT).center;
    expect(rateFile(path, { plugin }).center.uFactor).toBeCloseTo(uFactor, 9);
    expect(rate(readDesignFile(path, { plugin })).center.uFactor).toBeCloseTo(uFactor, 9);
    for (const file of [readSource(path), bundle]) expect(inspectFile(file, { plugin }).facts[1].value).toMatch(/mine/);
    expect(() => rateFile(path)).toThrow(/unknown gas "mine"/);
  });

  it('lets a caller see which files are read', () => {
    const names: string[] = [];
    const read = (name: string): Uint8Array => (names.push(name), filesOnDisk.read(name));
    rateDesign(readSource(single), { files: { ...filesOnDisk, read } });
    expect(names).toEqual([glass]);
  });

  it('names the file, the line and the key', () => {
    const path = write('designs/lost.yaml', 'layers:\n  - type: glass\n    file: lost.dat\n');
    expect(() => rateFile(path)).toThrow(
      `${path}, line 3, layers[0].file: cannot read ${join(folder, 'designs/lost.dat')}: there is no such file or folder.`,
    );
  });

  it.each([
    [join(folder, 'none.yaml'), 'there is no such file or folder'],
    [folder, 'it is a folder'],
    [new URL('about:blank'), 'it is not the URL of a file on this computer'],
  ])('says why %s cannot be read', (path, reason) => {
    expect(() => readSource(path)).toThrow(new FormatError(`cannot read it: ${reason}.`, { file: String(path) }));
  });
});
