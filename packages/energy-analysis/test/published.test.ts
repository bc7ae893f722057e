import { expectNear } from '@fenestra/tooling/testing';
import { describe, expect, it } from 'vitest';
import * as analysis from '../src/index.ts';
import {
  angleFrom,
  partsOnPlane,
  POSITION_TOLERANCE,
  POSITIONS,
  SKIES,
  SKY_TOLERANCE,
  TUCSON,
} from './published/pvlib.js';

const { orgillHollands, perez, simulateEnergy, sunAt, isotropic } = analysis;

describe('pvlib', () => {
  it.each(POSITIONS)('the sun at Tucson at $hour:00', (position) => {
    expect(angleFrom(position, analysis)).toBeLessThanOrEqual(POSITION_TOLERANCE);
  });

  it('the sun outside the atmosphere, by NREL’s algorithm, at the first of those moments', () => {
    // pvlib's test allows 0.1 W/m².
    expectNear(sunAt(POSITIONS[0].time, TUCSON).extraterrestrial, 1322.33, 0.1);
  });

  it.each(SKIES)('Perez’s sky at $id', (sky) => {
    partsOnPlane(sky, analysis).forEach((part, at) => expectNear(part, sky.parts[at], SKY_TOLERANCE));
  });

  it('an isotropic sky and sandy ground, on a plane at 40° at noon: 104.6013 and 48.7788 W/m²', () => {
    const weather = {
      location: { name: 'Tucson', ...TUCSON, timeZone: -7 },
      stepHours: 1,
      times: [Date.UTC(2014, 5, 24, 12)],
      global: [1042.48031],
      beamNormal: [939.9547],
      diffuse: [118.45832],
      airTemperature: [300],
      skyRadiation: [400],
      windSpeed: [3],
      windDirection: [0],
      synthetic: false,
      warnings: [],
    };
    const solar = { transmittance: 0.83, reflectanceFront: 0.075, reflectanceBack: 0.075 };
    const design = {
      layers: [{ type: 'glass', thickness: 0.003, optics: { solar } }],
      energy: { orientations: [{ azimuth: 180, tilt: 40 }], sky: isotropic, groundReflectance: 0.4 },
    };
    expectNear(simulateEnergy(design, weather).orientations[0].peakGain.incidentDiffuse, 104.6013 + 48.7788, 1e-4);
  });
});

describe('Perez et al. 1990, by hand from the all-sites coefficients, at a zenith angle of 60° and 100 W/m² of diffuse', () => {
  const sun = { east: 0, north: Math.sqrt(0.75), up: 0.5, extraterrestrial: 1366.1 };
  const beamFor = (clearness) => 100 * (clearness - 1) * (1 + 1.041 * (Math.PI / 3) ** 3);

  // A bin's range of clearness, and its F1 and F2.
  it.each([
    [1, 1.065, 0.01291, -0.07253],
    [1.065, 1.23, 0.07158, -0.03973],
    [1.23, 1.5, 0.16966, 0.01843],
    [1.5, 1.95, 0.28638, 0.07215],
    [1.95, 2.8, 0.43669, 0.1596],
    [2.8, 4.5, 0.51997, 0.2265],
    [4.5, 6.2, 0.45048, 0.23666],
    [6.2, 7, 0.36846, 0.21783],
  ])('from a clearness of %d to %d', (from, to, f1, f2) => {
    for (const clearness of [from + 1e-6, to - 1e-6]) {
      const { dome, horizon } = perez({ sun, beamNormal: beamFor(clearness), diffuse: 100 });
      expectNear(1 - dome / 100, f1, 5e-6);
      expectNear(horizon / 100, f2, 5e-6);
    }
  });
});

it.each([
  [0.349, 0.913148907],
  [0.351, 0.911105423],
  [0.749, 0.178734877],
  [0.751, 0.1769],
])('the diffuse share at a clearness of %d, by hand from Ferguson and Wright 1984, equation 5.6', (clearness, share) =>
  expectNear(orgillHollands(clearness), share, 1e-9),
);
