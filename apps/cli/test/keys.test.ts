import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { madeUpEpw } from '@fenestra/tooling/testing';
import { describe, expect, it } from 'vitest';
import { fenestra, jsonOf, scratch } from './command.ts';

const layers = [{ type: 'glass', library: 'clear-4mm' }];

it('init writes a skylight’s tilt', () => {
  const at = scratch();
  fenestra(['init', at('a.yaml'), '--frame', 'wood', '--operator', 'skylight']);
  expect(readFileSync(at('a.yaml'), 'utf8')).toMatch(/^tilt: 20$/m);
});

it('energy takes each design’s tilt, and shows it in a comparison', () => {
  const at = scratch({ 'a.json': { layers }, 'b.json': { layers, tilt: 30 } });
  const { stdout } = fenestra(['energy', at('a.json'), at('b.json'), '--orientation', '180', '--to', '01-01']);
  expect(stdout).toMatch(/Facing S .*\n +Tilt +° +90 +30\n/);
});

describe('--time-shift', () => {
  // The made-up sun is that of Greenwich, so at 7.5° W it comes half an hour early.
  const files = { 'a.json': { layers }, 'w.epw': madeUpEpw(10).replace('Test,0,0,0,0', 'Test,0,0,-7.5,0') };

  it('shifts a year and says so, and silences the warning in a sweep', () => {
    const at = scratch(files);
    const weather = ['--weather', at('w.epw')];
    expect(fenestra(['energy', at('a.json'), ...weather]).stderr).toContain('--time-shift');
    expect(fenestra(['energy', at('a.json'), ...weather, '--time-shift', '35min']).stdout).toContain(
      'sun taken 35 min later',
    );
    expect(jsonOf(['energy', at('a.json'), ...weather, '--time-shift', '-1h']).timeShift).toBe(-3600);
    const { status, stderr } = fenestra([
      'sweep',
      at('a.json'),
      '--vary',
      'tilt=90',
      ...weather,
      '--time-shift',
      'auto',
    ]);
    expect([status, stderr]).toEqual([0, expect.not.stringContaining('--time-shift')]);
  });

  it.each([
    [['--time-shift', '30'], /needs its unit/],
    [['--time-shift', '6h'], /at most 3 h/],
    [['--time-shift', 'auto'], /name one with --weather/],
  ])('refuses %j', (flags, message) => {
    expect(fenestra(['energy', 'examples/double-clear.yaml', ...flags])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

it.each([
  [['angles', 'examples/slider.yaml'], /centre of glass, without the frame/],
  [['export', 'examples/slider.yaml', '--format', 'csv'], /centre of glass, without the frame/],
  [
    ['sweep', 'examples/double-clear.yaml', '--vary', 'energy.setback=0m,1m'],
    /energy.setback cannot change any result/,
  ],
  [['sweep', 'examples/slider.yaml', '--vary', 'window.frame.uFactor=0.3', '--csv'], /Btu/],
  [
    ['sweep', 'examples/datasheet-skylight.yaml', '--vary', 'layers.0.library=clear-6mm'],
    /infrared replaces the emissivities/,
  ],
  [['batch', '-'], /standard input holds no design/],
])('%j says what does not count', (args, warning) => {
  expect(fenestra(args, { input: '\n' })).toMatchObject({ status: 0, stderr: expect.stringMatching(warning) });
});

it('report says that an energy section needs weather', () => {
  expect(fenestra(['report', 'examples/overhang-year.yaml', '-o', scratch()('a.html')]).stderr).toContain(
    'only with --weather',
  );
});

it('no output passes on a code that would drive a terminal', () => {
  const name = 'a\u001b[2J\u009b2J';
  const at = scratch({ 'a.json': JSON.stringify({ name, layers }).replace('\u009b', '\\u009b') });
  const outputs = [
    ['energy', at('a.json'), '--to', '01-01', '--csv'],
    ['rate', at('a.json'), '--json'],
    ['batch', at('a.json')],
  ].map((args) => fenestra(args).stdout);
  for (const text of outputs) expect(text.replaceAll('\n', '')).toMatch(/^\P{Cc}+$/u);
  expect(JSON.parse(outputs[1]).name).toBe(name);
});

it.skipIf(process.platform === 'win32')(
  'an output is written through a symbolic link, and keeps its permissions',
  () => {
    const at = scratch({ 'model.idf': 'old' });
    chmodSync(at('model.idf'), 0o600);
    const links = { 'link.idf': 'model.idf', 'dangling.idf': 'new.idf', 'loop.idf': 'loop.idf' };
    const statuses = Object.entries(links).map(([link, target]) => {
      symlinkSync(target, at(link));
      return fenestra(['export', 'examples/double-clear.yaml', '-o', at(link)]).status;
    });
    expect(statuses).toEqual([0, 0, 2]);
    for (const link of Object.keys(links)) expect(lstatSync(at(link)).isSymbolicLink()).toBe(true);
    for (const target of ['model.idf', 'new.idf']) expect(readFileSync(at(target), 'utf8')).toContain('Construction,');
    expect(statSync(at('model.idf')).mode & 0o777).toBe(0o600);
  },
);
