import { rate } from '@fenestra/window-assembly';
import { describe, expect, it } from 'vitest';
import { parseDesignLine, ratingSections, toCsv } from '../src/index.ts';
import { gap, pane, read, source } from './designs.ts';

const layers = [pane, gap, pane];
const frame = { library: 'wood', spacer: 'butyl' };
const part = { width: '1 m', height: '1 m' };
const blind = { type: 'venetian', slatWidth: '16 mm', slatSpacing: '12 mm', material: { library: 'white-slat' } };

it.each([
  [/conditions.average: the nfrc method has no such condition/, { conditions: { average: { solarIrradiance: 0 } } }],
  [/windward: it changes nothing/, { conditions: { winter: { outdoor: { windward: false } } } }],
  [/indoorFilm: is not used in the ratings/, { method: 'en', indoorFilm: 'vision' }],
  [
    /these temperatures do not change U/,
    { method: 'en', conditions: { winter: { outdoor: { airTemperature: '-10 C' } } } },
  ],
  [/cavityFactor is only for slats between panes/, { layers: [pane, gap, { ...blind, cavityFactor: 0.6 }] }],
  [/dividers: there are none until/, { window: { frame, dividers: { width: '20 mm', type: 'divided-wood' } } }],
  [/meetingRail: is not used/, { window: { frame, meetingRail: { width: '40 mm' }, parts: [part] } }],
  [/needs both a width and a height/, { width: '1 m', window: { frame, parts: [part] } }],
  [/every sash has layers of its own/, { window: { frame, parts: [{ ...part, layers }] } }],
])('a key that does not count is named: %s', (warning, keys) => {
  expect(rate(read({ layers, ...keys })).warnings).toEqual([expect.stringMatching(warning)]);
});

it('an orientation takes the design’s tilt unless it has one', () => {
  const energy = { orientations: [{ azimuth: 90 }, { azimuth: 90, tilt: 45 }] };
  const tilts = (keys) => read({ layers, energy, ...keys }).energy.orientations.map(({ tilt }) => tilt);
  expect([{}, { tilt: 30 }, { window: { frame, operator: 'skylight' } }].map(tilts)).toEqual([
    [90, 45],
    [30, 45],
    [20, 45],
  ]);
});

it('a time shift is a duration or auto', () => {
  const shiftOf = (timeShift) => read({ layers, energy: { timeShift } }).energy.timeShift;
  expect(['30 min', '-0.5 h', 'Auto'].map(shiftOf)).toEqual([1800, -1800, 'auto']);
  expect(() => shiftOf(30)).toThrow(/needs its unit; write it as "30 min".*auto/);
  expect(() => shiftOf('5 h')).toThrow(/from -3 h to 3 h/);
});

it('tables call European values declared only if they are', () => {
  const titleOf = (...tilts) =>
    ratingSections(
      tilts.map((tilt) => rate(read({ layers, method: 'en', tilt }))),
      'si',
    )[0].title.split(' ')[0];
  expect([titleOf(90), titleOf(30), titleOf(90, 30)]).toEqual(['Declared', 'Design', 'European']);
});

describe('no-break spaces', () => {
  const text =
    'name: A\nlayers:\n  - { type: glass, library: clear-4mm }\n  - type: gap\n    thickness: 12 mm\n  - { type: glass, library: clear-4mm }\n';

  it('count as spaces in a design that was pasted from a page', () => {
    expect(read(text.replaceAll(' ', '\u00a0'))).toEqual(read(text));
    expect(read(text.replace('name: ', 'name:\u00a0 \u200b'))).toEqual(read(text));
    expect(parseDesignLine(source('a', '{\u00a0"tilt":\u00a020\u00a0}'), 1).content).toEqual({ tilt: 20 });
  });

  it('stay in a name', () => {
    for (const name of ['Salle\u00a0A', 'Salle:\u00a0A']) expect(read(text.replace('A', name)).name).toBe(name);
    expect(read(text.replace('A', '"a,\u00a0b"')).name).toBe('a,\u00a0b');
  });
});

it('CSV holds no code that would drive a terminal', () => {
  expect(toCsv([['a\u001b[2Jb\u009b\u0007', '\u001b=1']])).toBe('"a [2Jb  ","\' =1"\n');
});
