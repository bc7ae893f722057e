import * as optics from '@fenestra/optics';
import * as shades from '@fenestra/shading-devices';
import { describe, expect, it } from 'vitest';
import * as exported from '../src/index.ts';
import { band, clear, gap, infrared } from './stacks.ts';

const { assemble, AssemblyError, en, Glazing, libraryGlass, nfrc, rate } = exported;

const layers = [clear(), gap(12), clear()];
const frame = { width: 0.07, uFactor: 2, spacer: 'butyl' };
const device = {
  optics: optics.specularLayer({ data: { solar: band(0.3, 0.5) } }),
  infrared: infrared(0.9),
  resistance: 0,
  thickness: 0,
  openArea: 0,
  warnings: [],
};

const withPane = (changes) => ({ layers: [clear(changes)] });
const withGap = (changes) => ({ layers: [clear(), gap(12, 'air', changes), clear()] });
const withShade = (shade) => ({ layers: [clear(), gap(50), shade] });
const withWindow = (window) => ({ layers, window: { frame, ...window } });
const inWinter = (winter) => ({ layers, conditions: { winter } });

function expectRefusal(call, message) {
  expect(call).toThrow(AssemblyError);
  expect(call).toThrow(message);
}

describe('a mistake in a design', () => {
  it.each([
    [undefined, /^design: is missing/],
    ['layers: []', /^design: must be an object .* the text .* rateDesign from @fenestra\/formats/],
    [layers, /^design: must be an object such as \{ layers: .* a list/],
    [{}, /^layers: is missing/],
    [{ layers: clear() }, /^layers: must be a list/],
    [{ layers, Tilt: 20 }, /^Tilt: there is no such key; write "tilt"/],
    [{ layers, tlit: 20 }, /^tlit: there is no such key; write "tilt"/],
    [{ layers, metod: 'en' }, /^metod: there is no such key; write "method"/],
    [withGap({ gas: undefined, gass: 'argon' }), /^layers\[1\].gass: there is no such key; write "gas"/],
    [{ layers: [{ ...layers[0], fliped: true }] }, /^layers\[0\].fliped: there is no such key; write "flipped"/],
    [{ layers, tilt: null }, /^tilt: must be a number from 0 to 180, but is null/],
    [{ layers, width: '1.2 m' }, /^width: must be a number above 0, .* rateDesign/],
    [{ layers, height: NaN }, /^height: must be above 0, but is NaN/],
    [{ layers, size: 'nfrc' }, /^size: give a width and a height.* rateDesign/],

    [{ layers: ['clear-3mm'] }, /^layers\[0\]: must be a layer such as libraryGlass/],
    [{ layers: [clear(), undefined, clear()] }, /^layers\[1\]: is missing/],
    [withPane({ type: 'Glass' }), /^layers\[0\].type: must be one of glass, gap, aerogel, .* the text "Glass"/],
    [withGap({ type: 'Gap' }), /^layers\[1\].type: must be one of/],
    [{ layers: [{ library: 'clear-3mm' }] }, /^layers\[0\].type: is missing.* rateDesign/],
    [
      { layers: [{ type: 'glass', library: 'clear-3mm' }] },
      /^layers\[0\]: has no "optics".* libraryGlass.* rateDesign/,
    ],
    [withPane({ optics: undefined }), /^layers\[0\].optics: is missing/],
    [withPane({ optics: band(0.8, 0.08) }), /^layers\[0\].optics: must be an object with some of solar, visible/],
    [withPane({ optics: { solar: 0.8 } }), /^layers\[0\].optics.solar: must be an object with transmittance/],
    [withPane({ optics: { solar: { transmittance: 0.8 } } }), /^layers\[0\].optics.solar.reflectanceFront: is missing/],
    [withPane({ optics: { wavelengths: [0.3, 2.5] } }), /^layers\[0\].optics.transmittance: is missing/],
    [withPane({ infrared: 0.84 }), /^layers\[0\].infrared: must be an object with transmittance, emissivityFront/],
    [withPane({ infrared: { emissivityFront: 0.1 } }), /^layers\[0\].infrared.transmittance: is missing/],
    [withPane({ angular: 'coated' }), /^layers\[0\].angular: must be an angular model/],
    [withPane({ type: 'aerogel', casing: { front: 'clear-3mm' } }), /^layers\[0\].casing.front: must be an object/],

    [withGap({ thickness: '12 mm' }), /^layers\[1\].thickness: must be a number .* metres.* rateDesign/],
    [withGap({ gas: 'Argon' }), /^layers\[1\].gas: there is no gas "Argon"; use air, argon/],
    [withGap({ gas: ['argon'] }), /^layers\[1\].gas: must be a name such as 'argon', or fractions/],
    [withGap({ gas: { argon: '90%', air: '10%' } }), /^layers\[1\].gas.argon: must be a number/],
    [withGap({ gas: { name: 'neon', molarMass: 20 } }), /^layers\[1\].gas: must be a gas, such as idealGas/],
    [{ ...withGap({ gas: 'neon' }), gases: { neon: { molarMass: 20 } } }, /^gases.neon: must be a gas/],
    [withGap({ pillars: true }), /^layers\[1\].pillars: must be an object/],
    [withGap({ honeycomb: true }), /^layers\[1\].honeycomb.spacing: is missing/],

    [withShade({ type: 'roller', library: 'white-roller' }), /^layers\[2\].material: .* rateDesign/],
    [withShade({ type: 'custom' }), /^layers\[2\].device: /],
    [withShade({ type: 'custom', device: { ...device, optics: clear().optics } }), /^layers\[2\].device\b.*optic/],
    [withShade({ type: 'custom', device: { ...device, resistance: undefined } }), /^layers\[2\].device\b.*resistance/],
    [
      withShade({ type: 'custom', device, openings: 0.01 }),
      /^layers\[2\].openings: must be an object with some of top/,
    ],

    [{ layers, method: 'iso' }, /^method: must be one of nfrc, en, window4, vision/],
    [{ layers, method: { name: 'en' } }, /^method: must be one of .* or a whole method/],
    [{ layers, method: { ...nfrc, indoorFilm: 'vision' } }, /^method.indoorFilm: must be a function.* rateDesign/],
    [{ layers, method: { ...nfrc, cavityConvection: () => 1 } }, /^method.cavityConvection: must be an object/],
    [{ layers, method: { ...en, integration: 'Complete' } }, /^method.integration: must be one of standard, complete/],
    [
      { layers, method: { ...nfrc, conditions: { winter: { solarIrradiance: 0, outdoor: { airTemperature: 260 } } } } },
      /^method.conditions.winter.indoor: is missing/,
    ],

    [{ layers, sun: 30 }, /^sun: must be a position in degrees/],
    [{ layers, sun: { altitude: 30 } }, /^sun.azimuth: is missing/],
    [{ layers, conditions: 'winter' }, /^conditions: must be changes by season/],
    [{ layers, conditions: { outdoor: { airTemperature: 260 } } }, /^conditions.outdoor: there is no such season/],
    [inWinter({ airTemperature: 260 }), /^conditions.winter: must be an object with some of solarIrradiance, outdoor/],
    [inWinter({ outdoor: 260 }), /^conditions.winter.outdoor: must be an object/],
    [inWinter({ outdoor: { temperature: 260 } }), /^conditions.winter.outdoor: .* some of airTemperature/],
    [inWinter({ outdoor: { windspeed: 3 } }), /^conditions.winter.outdoor.windspeed: .* write "windSpeed"/],
    [inWinter({ outdoor: { cloudCover: 50 } }), /^conditions.winter.outdoor.cloudCover: must be from 0 to 1/],
    [inWinter({ indoor: { airTemperature: '21 C' } }), /^conditions.winter.indoor.airTemperature: .* in kelvin/],

    [{ layers, window: 'casement' }, /^window: must be an object/],
    [{ layers, window: {} }, /^window.frame: is missing/],
    [withWindow({ frame: 'wood' }), /^window.frame: must be an object .* frameLibrary.wood.* rateDesign/],
    [withWindow({ frame: { library: 'wood' } }), /^window.frame: needs its own width and uFactor.* rateDesign/],
    [withWindow({ frame: { ...frame, spacer: 'aluminium' } }), /^window.frame.spacer: must be one of aluminum/],
    [withWindow({ frame: { ...frame, psi: '0.04' } }), /^window.frame.psi: must be a number/],
    [withWindow({ frame: { width: 0.07, simulations: [{}] } }), /^window.frame.simulations\[0\].glazingThickness/],
    [withWindow({ operator: 'slider' }), /^window.operator: must be one of fixed, casement/],
    [withWindow({ dividers: { width: 0.02, horizontal: 1 } }), /^window.dividers.vertical: is missing/],
    [
      withWindow({ dividers: { width: 0.02, horizontal: 1, vertical: 1, type: 'wood' } }),
      /^window.dividers.type: must be one of divided-aluminum/,
    ],
    [withWindow({ operator: 'vertical-slider', sashes: 2 }), /^window.sashes: must be a list/],
    [withWindow({ operator: 'vertical-slider', sashes: [{ layers: [{}] }] }), /^window.sashes\[0\].layers\[0\].type/],
    [{ layers, window: { parts: [{ frame, width: 1 }] } }, /^window.parts\[0\].height: is missing/],
  ])('is refused with its key (%#)', (design, message) => expectRefusal(() => rate(design), message));
});

describe('a mistake in a call', () => {
  const glazing = new Glazing({ layers });

  it.each([
    [() => new Glazing(layers), /^design: must be an object/],
    [() => new Glazing({ layers }, 'en'), /^optics: must be the optics of another Glazing/],
    [() => rate({ layers }, { method: 'en' }), /^assembly: must be what assemble\(design\) returns/],
    [() => exported.rateWindow(withWindow()), /^assembly: must be what assemble/],
    [() => exported.windowUFactor(assemble({ layers })), /^window: is missing/],
    [() => exported.rateCenter({ layers }), /^glazing: must be a Glazing/],
    [() => glazing.uFactor('Winter'), /^season: must be one of winter, summer, average/],
    [() => glazing.uFactor('average'), /nfrc has no average condition/],
    [() => glazing.solve('summer', 783), /^solar: must be solar properties/],
    [() => glazing.shgc(60), /^direction: must be a unit vector, such as directionOf/],
    [() => glazing.shgc({ altitude: 30, azimuth: 0 }), /^direction: must be a unit vector/],
    [() => glazing.optics.band('uv'), /^average: must be one of solar, visible, ultraviolet/],
    [() => glazing.heat.solve({ outdoor: 255, indoor: 294 }), /^outdoor: must be an object/],
    [() => glazing.heat.solve(nfrc.conditions.summer, [40, 30]), /^absorbed: must be a list of \{ front/],
    [() => exported.tabulateAngles(glazing, [0, 30]), /^suns\[0\]: must be a position in degrees/],
    [() => libraryGlass('Clear-3mm'), /the library has no "Clear-3mm"; it has .*clear-3mm/],
    [() => libraryGlass('clear-3mm', 0.004), /^changes: must be an object/],
    [() => exported.glassFrom({ value: {}, warnings: [] }), /^product: must be a glass product/],
    [() => exported.saturationPressure(20), /^temperature: must be in kelvin/],
    [() => exported.usualTilt('Skylight'), /^operator: must be one of/],
  ])('is refused with its argument (%#)', expectRefusal);
});

describe('what is no mistake', () => {
  it.each(['weight', 'title', 'condition', 'methods', 'run', 'sn'])('a caller’s own key "%s"', (key) => {
    expect(rate({ layers, [key]: 1 })).toEqual(rate({ layers }));
  });

  it('keys of the caller’s own, and null for what is left out', () => {
    const own = { id: 7, library: 'stock', Name: 'A' };
    const design = {
      ...own,
      layers: layers.map((layer) => ({ ...layer, ...own })),
      conditions: { winter: { ...own, outdoor: { ...own, radiantTemperature: null } }, summer: null },
      window: { ...own, operator: 'vertical-slider', frame: { ...frame, ...own }, sashes: [own], dividers: null },
    };
    expect(rate(design)).toEqual(rate(withWindow({ operator: 'vertical-slider' })));
  });

  it('a U-factor of panes without optical data', () => {
    expect(new Glazing(withPane({ optics: undefined })).uFactor()).toBe(new Glazing(withPane()).uFactor());
  });

  it('libraryGlass as the callback of map', () => {
    expect(['clear-3mm', 'clear-6mm'].map(libraryGlass)[1].thickness).toBe(0.006);
  });
});

describe('wrong arguments give an AssemblyError, or a result without NaN', () => {
  const WRONG = [undefined, null, 'text', {}, [], NaN];
  const hasNaN = (value) =>
    Number.isNaN(value) || (typeof value === 'object' && value !== null && Object.values(value).some(hasNaN));

  function faultsOf(call, argumentLists) {
    return argumentLists.flatMap((args) => {
      try {
        return hasNaN(call(...args)) ? `${JSON.stringify(args)} gives NaN` : [];
      } catch (error) {
        return error instanceof AssemblyError ? [] : `${JSON.stringify(args)} throws ${error}`;
      }
    });
  }

  const pairs = WRONG.flatMap((first) => WRONG.map((second) => [first, second]));
  // Re-exports are tested where they are written, and an error keeps whatever reason it is given.
  const others = { ...optics, ...shades, AssemblyError };
  const own = Object.entries(exported).filter(([name, value]) => typeof value === 'function' && others[name] !== value);

  it.each(own)('%s', (_, entry) => {
    const isClass = String(entry).startsWith('class');
    expect(faultsOf((...args) => (isClass ? new entry(...args) : entry(...args)), pairs)).toEqual([]);
  });

  const { glazing } = assemble({ layers });
  const methodsOf = (object) =>
    object === Object.prototype
      ? []
      : Object.entries(Object.getOwnPropertyDescriptors(object))
          .flatMap(([name, { value }]) => (typeof value === 'function' && name !== 'constructor' ? name : []))
          .concat(methodsOf(Object.getPrototypeOf(object)));
  const members = [glazing, glazing.optics, glazing.heat].flatMap((owner) =>
    methodsOf(owner).map((name) => [`${owner.constructor.name}.${name}`, owner[name].bind(owner)]),
  );

  it.each(members)('%s', (_, method) => expect(faultsOf(method, pairs)).toEqual([]));

  it('in place of any value of a design', { timeout: 60_000 }, () => {
    const design = {
      name: 'whole',
      method: 'nfrc',
      tilt: 90,
      width: 1.2,
      height: 1.5,
      roomAbsorptance: 1,
      gases: {},
      sun: { altitude: 10, azimuth: 0 },
      conditions: { summer: { solarIrradiance: 500, outdoor: { airTemperature: 300, windSpeed: 2 }, indoor: {} } },
      layers: [clear({ conductivity: 1, infrared: infrared(0.84) }), gap(12, { air: 1 }, { pressure: 1e5 }), clear()],
      window: {
        operator: 'vertical-slider',
        frame: { ...frame, absorptance: 0.5, wettedLength: 0.1 },
        sill: { width: 0.08, uFactor: 2, psi: 0.04 },
        dividers: { width: 0.02, horizontal: 1, vertical: 1, type: 'divided-wood' },
        sashes: [{ size: 0.6 }],
      },
    };
    const spoilt = (whole) =>
      Object.entries(whole).flatMap(([key, value]) =>
        [...WRONG, ...(typeof value === 'object' ? spoilt(value) : [])].map((wrong) =>
          Array.isArray(whole) ? whole.with(Number(key), wrong) : { ...whole, [key]: wrong },
        ),
      );
    const numbers = (one) => ({ ...rate(one), name: null });
    expect(
      faultsOf(
        numbers,
        spoilt(design).map((one) => [one]),
      ),
    ).toEqual([]);
  });
});
