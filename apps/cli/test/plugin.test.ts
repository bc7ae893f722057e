import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectNear } from '@fenestra/tooling/testing';
import { describe, expect, it } from 'vitest';
import { fenestra, jsonOf, root, scratch } from './command.ts';

const DESIGN = 'examples/plugin/design.yaml';
const PLUGIN = ['--plugin', 'examples/plugin/plugin.mjs'];

const pane = { type: 'glass', library: 'clear-3mm' };
const filledWith = (gas) => ({ layers: [pane, { type: 'gap', thickness: '12.7 mm', gas }, pane] });
const NEON = { molarMass: 20.18, conductivity: 0.049, viscosity: 3.2e-5, specificHeat: 1030 };
const gasNamed = (name) => JSON.stringify({ gases: { [name]: NEON } });
const linesOf = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('the example plugin', () => {
  it.each([
    [['rate', DESIGN], /quilted shade/i],
    [['angles', DESIGN], /diffuse/],
    [['energy', DESIGN, '--to', '01-01'], /Net gain/],
    [['export', DESIGN, '--approximate'], /WindowMaterial:Shade,/],
    [['sweep', DESIGN, '--vary', 'layers.4.wadding=5mm,10mm'], /10 ?mm/],
    [['inspect', DESIGN], /quilted shade[^]*design.yaml --plugin examples\/plugin\/plugin.mjs$/im],
  ])('serves %j, which does not know its names without it', (args, shown) => {
    expect(fenestra([...args, ...PLUGIN])).toMatchObject({ status: 0, stdout: expect.stringMatching(shown) });
    expect(fenestra(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(/power-law|sheltered|quilt/) });
  });

  it('may be named before the command, and its gas rates as the same figures do in a design', () => {
    const at = scratch({ 'a.json': filledWith('neon'), 'b.json': { ...filledWith('neon'), gases: { neon: NEON } } });
    expect(jsonOf([...PLUGIN, 'rate', at('a.json')])).toEqual(jsonOf(['rate', at('b.json')]));
  });

  it('gives in a sweep’s workers what it gives in a rating', () => {
    const options = ['--vary', 'layers.4.wadding=5mm,10mm,15mm', '--jsonl', '--workers', '2'];
    const rows = linesOf(fenestra(['sweep', DESIGN, ...options, ...PLUGIN]).stdout);
    expectNear(rows[2].uFactor, jsonOf(['rate', DESIGN, ...PLUGIN]).center.uFactor, 1e-9);
    expect(rows[0].uFactor).toBeGreaterThan(rows[2].uFactor);
  });

  it('gives in a batch’s workers what it gives in a rating', () => {
    const design = {
      layers: [
        ...filledWith('neon').layers,
        { type: 'gap', thickness: '50 mm' },
        { type: 'quilt', material: { library: 'grey-roller' } },
      ],
      cavityConvection: 'power-law',
    };
    const input = `${JSON.stringify(design)}\n`;
    const rating = JSON.parse(fenestra(['rate', '-', '--json', ...PLUGIN], { input }).stdout);
    const { stdout } = fenestra(['batch', '-', '--workers', '2', ...PLUGIN], { input: input.repeat(130) });
    expect(linesOf(stdout)).toEqual(Array(130).fill(rating));
    expect(fenestra(['batch', '-'], { input }).status).toBe(2);
  });

  it('gives init its gas, and is in the next command', () => {
    const args = ['init', scratch()('a.yaml'), '--gas', 'neon'];
    expect(fenestra(args).status).toBe(2);
    expect(fenestra([...args, ...PLUGIN]).stderr).toMatch(/rate \S+ --plugin examples\/plugin\/plugin.mjs\n$/);
    expect(readFileSync(args[1], 'utf8')).toContain('gas: neon');
  });

  it('is among a report’s inputs', () => {
    const at = scratch();
    expect(fenestra(['report', DESIGN, '-o', at('a.html'), ...PLUGIN]).status).toBe(0);
    const page = readFileSync(at('a.html'), 'utf8');
    expect(page).toContain('plugin.mjs (SHA-256');
    expect(page).toMatch(/quilted shade/i);
    expect(page).not.toContain('given on the command line');
  });

  it('is listed by library', () => {
    expect(fenestra(['library', ...PLUGIN]).stdout).toMatch(
      /^ +wadding +Wadding +above 0 mm, up to 50 mm +10 mm$[^]*^Gases +gas +neon$/m,
    );
    const { plugins, shadeKinds } = jsonOf(['library', ...PLUGIN]);
    expect(plugins).toEqual({
      gases: ['neon'],
      cavityCorrelations: ['power-law'],
      indoorFilms: [],
      outdoorFilms: ['sheltered'],
      shades: ['quilt'],
    });
    expect(shadeKinds.at(-1).parameters[0]).toMatchObject({ key: 'wadding', quantity: 'length', default: 0.01 });
    expect(fenestra(['library']).stdout).not.toMatch(/quilt|plugin/);
  });
});

describe('a plugin file', () => {
  it('may be an ES module or CommonJS, have any name, and be one of several', () => {
    const at = scratch({
      'a #1 é.mjs': `export default ${gasNamed('one')};`,
      'b.cjs': `module.exports = () => (${gasNamed('two')});`,
    });
    const options = ['--plugin', 'a #1 é.mjs', 'library', '--json', '--plugin', 'b.cjs', '--plugin', at('b.cjs')];
    expect(JSON.parse(fenestra(options, { cwd: at() }).stdout).plugins.gases).toEqual(['one', 'two']);
  });

  it.each([
    ['absent.mjs', null, /cannot read it: there is no such file/],
    ['syntax.mjs', 'export default {;', /SyntaxError.*node --check syntax.mjs/],
    ['syntax.cjs', '\nmodule.exports = {;', /line 2: cannot load the plugin: SyntaxError/],
    ['throws.mjs', '\n\nthrow new Error("not yet\\nready");', /line 3: cannot load the plugin: Error: not yet/],
    ['later.mjs', 'export default () => { throw new Error("not yet"); };', /not yet/],
    ['needs.cjs', 'require("./absent.cjs");', /Cannot find module/],
    ['named.mjs', 'export const gases = {};', /no default export/],
    ['number.mjs', 'export default 7;', /a plugin is an object/],
    ['async.mjs', 'export default async () => ({});', /a plugin is an object|promise/i],
    ['misspelt.mjs', 'export default { gasses: {} };', /did you mean "gases"/],
    ['built-in.mjs', `export default ${gasNamed('argon')};`, /gases.argon: this name is built in/],
    ['clash.mjs', `export default ${gasNamed('neon')};`, /gases.neon: .*already/],
    ['data.yaml', 'gases: {}', /a plugin is JavaScript/],
    ['data.json', '{}', /a plugin is JavaScript/],
  ])('%s is refused in one line that names it', (name, text, reason) => {
    const at = scratch(text === null ? {} : { [name]: text });
    const args = ['batch', '-', '--plugin', join(root, PLUGIN[1]), '--plugin', name];
    const result = fenestra(args, { cwd: at(), input: JSON.stringify(filledWith('air')) });
    expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(reason) });
    expect(result.stderr).toMatch(new RegExp(`^error: ${name}[:,].*\n$`));
  });

  it.each([['rate', '--json'], ['batch']])(
    'prints to standard error, and not among the results of %s',
    (name, ...options) => {
      const at = scratch({
        'a.json': { ...filledWith('air'), outdoorFilm: 'loud' },
        'loud.mjs': `console.log('loading');
        export default { outdoorFilms: { loud: () => (process.stdout.write('called\\n'), 20) } };`,
      });
      const { stdout, stderr } = fenestra([name, 'a.json', ...options, '--plugin', 'loud.mjs'], { cwd: at() });
      expect(JSON.parse(stdout).method).toBe('nfrc');
      expect(stderr).toContain('loading');
    },
  );

  it.each([
    ['export', '-o'],
    ['report', '-o'],
    ['sweep', '--vary', 'tilt=90', '--rank', 'uFactor', '--save'],
  ])('is not written over by %s', (name, ...options) => {
    const text = `export default ${gasNamed('neon')};`;
    const at = scratch({ 'a.json': filledWith('neon'), 'mine.mjs': text });
    const { status, stderr } = fenestra([name, 'a.json', ...options, at('mine.mjs'), '--plugin', 'mine.mjs'], {
      cwd: at(),
    });
    expect([status, stderr]).toEqual([2, expect.stringContaining('one of the inputs')]);
    expect(readFileSync(at('mine.mjs'), 'utf8')).toBe(text);
  });

  it.each([['rate'], ['batch']])('is never loaded by a design in %s', (name) => {
    const at = scratch({
      'a.json': { plugin: 'mine.mjs', ...filledWith('air') },
      'mine.mjs': 'console.error("it ran"); export default {};',
    });
    const { status, stdout, stderr } = fenestra([name, 'a.json'], { cwd: at() });
    expect([status, stdout + stderr]).toEqual([2, expect.stringMatching(/line 1.*plugin/)]);
    expect(stderr).not.toContain('it ran');
  });
});
