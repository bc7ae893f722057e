import { between, fc } from '@fenestra/tooling/testing';
import { band, infrared } from './published/layers.js';

export { band, infrared };
export const gap = (millimetres, gas = 'air', more = {}) => ({
  type: 'gap',
  thickness: millimetres / 1000,
  gas,
  ...more,
});

/** 3 mm clear glass, with the averages of the ASHRAE Handbook. */
export const clear = (more = {}) => ({
  type: 'glass',
  thickness: 0.003,
  optics: { solar: band(0.834, 0.075), visible: band(0.899, 0.083) },
  ...more,
});

export const total = (values) => values.reduce((sum, value) => sum + value, 0);

const anyBand = fc
  .tuple(between(0, 0.95), between(0, 0.9), between(0, 0.9))
  .map(([t, front, back]) => band(t, front * (1 - t), back * (1 - t)));
const anyInfrared = fc
  .tuple(fc.oneof(fc.constant(0), between(0, 0.9)), between(0.02, 0.95), between(0.02, 0.95))
  .map(([t, front, back]) => infrared(front * (1 - t), back * (1 - t), t));

export const anyGlass = fc.record({
  type: fc.constant('glass'),
  thickness: between(0.0001, 0.012),
  optics: fc.record({ solar: anyBand, visible: anyBand }),
  infrared: anyInfrared,
  coated: fc.boolean(),
  flipped: fc.boolean(),
});

export const anyGap = fc
  .tuple(between(4, 40), fc.constantFrom('air', 'argon', 'xenon', { krypton: 0.9, air: 0.1 }))
  .map(([millimetres, gas]) => gap(millimetres, gas));

export const anyLayers = fc
  .tuple(anyGlass, fc.array(fc.tuple(anyGap, anyGlass), { maxLength: 4 }))
  .map(([first, rest]) => [first, ...rest.flat()]);

export const anySun = fc.record({ altitude: between(-90, 90), azimuth: between(-90, 90) });

const anyTemperatures = { airTemperature: between(245, 315), radiantTemperature: between(245, 315) };
export const anyCondition = fc.record({
  solarIrradiance: between(0, 1000),
  outdoor: fc.record({ ...anyTemperatures, windSpeed: between(0, 12) }),
  indoor: fc.record(anyTemperatures),
});

/** The heat gain that the indices imply (Wright 2008, equation 31). */
export function gainFromIndices(condition, solar) {
  const effective = ({ airTemperature, radiantTemperature }, fraction) =>
    airTemperature + fraction * (radiantTemperature - airTemperature);
  const difference =
    effective(condition.outdoor, condition.radiantFractionOutdoor) -
    effective(condition.indoor, condition.radiantFractionIndoor);
  const inward = total(solar.absorptances.map((absorptance, at) => absorptance * condition.inwardFractions[at]));
  return condition.uFactor * difference + (solar.transmittance + inward) * condition.solarIrradiance;
}

const anyMaterial = fc.record({ optics: fc.record({ solar: anyBand, visible: anyBand }), infrared: anyInfrared });
const anyOpening = fc.oneof(fc.constant(0), between(0, 0.05));
const anyOpenings = fc.option(fc.record({ top: anyOpening, bottom: anyOpening, left: anyOpening, right: anyOpening }), {
  nil: undefined,
});

export const anyBlind = fc.record({
  type: fc.constant('venetian'),
  slatWidth: between(0.008, 0.016),
  slatSpacing: between(0.008, 0.016),
  slatAngle: fc.oneof(between(-90, 90), fc.constantFrom(-90, 0, 90)),
  slatRise: fc.oneof(fc.constant(0), between(0, 0.002)),
  slatThickness: fc.oneof(fc.constant(0), between(0, 0.001)),
  orientation: fc.constantFrom('horizontal', 'vertical'),
  material: anyMaterial,
  openings: anyOpenings,
});

const anyFabric = fc
  .record({
    type: fc.constantFrom('roller', 'screen', 'drape'),
    material: anyMaterial,
    fullness: between(1, 3),
    openings: anyOpenings,
    share: between(0, 1),
  })
  .map(({ share, ...fabric }) => ({
    ...fabric,
    openness: share * Math.min(...Object.values(fabric.material.optics).map((one) => one.transmittance)),
  }));

/** A fabric on a coarse Klems basis that passes some light straight on, and scatters the rest evenly. */
export function klemsFabric(straight, transmitted, reflected) {
  const basis = [
    { center: 0, upperBound: 30, patches: 1 },
    { center: 60, upperBound: 90, patches: 4 },
  ];
  const weights = [0.25, 0.1875, 0.1875, 0.1875, 0.1875];
  const matrix = (same, even) =>
    Float64Array.from({ length: 25 }, (_, at) => even * weights[at % 5] + (at % 6 === 0 ? same : 0));
  const side = { transmitted: matrix(straight, transmitted), reflected: matrix(0, reflected) };
  const both = { front: side, back: side };
  const emissivity = 0.9 * (1 - straight);
  return {
    type: 'bsdf',
    scattering: { basis, solar: both, visible: both },
    infrared: infrared(emissivity, emissivity, straight),
    thickness: 0.0005,
    conductivity: 0.15,
    permeability: straight,
  };
}

const anyShade = fc.oneof(
  anyBlind,
  anyFabric,
  fc.tuple(between(0, 0.2), between(0, 0.2), between(0, 0.6)).map((shares) => klemsFabric(...shares)),
);

/** Shades and panes in any order, so shades hang outdoors, between panes, indoors, together and alone. */
export const anyShadedLayers = fc
  .tuple(fc.array(fc.oneof(anyGlass, anyShade), { maxLength: 3 }), anyShade, fc.nat(3), between(20, 80))
  .map(([others, shade, at, millimetres]) =>
    others.toSpliced(at, 0, shade).flatMap((layer, index) => (index === 0 ? [layer] : [gap(millimetres), layer])),
  );
