import { combinePlugins, DesignReader } from '@fenestra/formats';
import { expectNear } from '@fenestra/tooling/testing';
import { rate } from '@fenestra/window-assembly';
import { expect, it } from 'vitest';
import { parseAxis, Sweep, sweep } from '../src/index.ts';

const plugin = combinePlugins([
  {
    name: 'own.mjs',
    plugin: ({ rollerShade }) => ({
      gases: { neon: { molarMass: 20.18, conductivity: 0.049, viscosity: 3.2e-5, specificHeat: 1030 } },
      outdoorFilms: { sheltered: () => 8 },
      shades: {
        quilt: {
          label: 'Quilt',
          parameters: {
            wadding: { label: 'Wadding', quantity: 'length', above: 0, to: 0.05, default: 0.01 },
            reflectance: { label: 'Reflectance', quantity: 'fraction', from: 0, to: 1, default: 0.5 },
          },
          create: ({ wadding, reflectance }) => {
            const band = { transmittance: 0, reflectanceFront: reflectance, reflectanceBack: reflectance };
            return { ...rollerShade({ material: { optics: { solar: band } } }), resistance: wadding / 0.04 };
          },
        },
      },
    }),
  },
]);

const pane = { type: 'glass', library: 'clear-4mm' };
const layers = [
  pane,
  { type: 'gap', thickness: '12 mm' },
  pane,
  { type: 'gap', thickness: '50 mm' },
  { type: 'quilt' },
];
const planOf = (...axes) => ({ document: { name: 'quilted', content: { layers } }, axes: axes.map(parseAxis) });

it.each([
  ['the parameters of a shade', ['layers.4.wadding=5..15:10mm', 'layers.4.reflectance=0.2,0.8'], 4],
  ['the gases', ['layers.1.gas=argon,neon,{argon:0.5,neon:0.5}'], 3],
  ['the films', ['outdoorFilm=iso15099,sheltered'], 2],
])('varies %s of a plugin, and gives what rating each design gives', (_, axes, count) => {
  const { winners } = sweep(planOf(...axes), undefined, plugin);
  expect(new Set(winners.map(({ results }) => results.shgc)).size).toBe(count);
  for (const { content, results } of winners) {
    const { center } = rate(new DesignReader(undefined, plugin).read({ name: 'one', content }));
    expectNear(results.uFactor, center.uFactor, 1e-12);
    expectNear(results.shgc, center.shgc, 1e-12);
  }
});

it('refuses a value outside the range of a plugin’s parameter before the search starts', () => {
  const { space } = new Sweep(planOf('layers.4.wadding=10mm,80mm'), undefined, plugin);
  expect(() => space.check()).toThrow(/layers\[4\]\.wadding/);
});

it('does not know the plugin’s names without it', () => {
  expect(() => sweep(planOf('tilt=90'))).toThrow(/quilt/);
});
