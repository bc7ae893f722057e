// Results calculated apart from Fenestra, from the equations of Finlayson et al. (1993). They are not that program's output.
import { gap, infrared, pane } from './layers.js';

const clear = pane(3);
const lowE = pane(3, { infrared: infrared(0.1, 0.84) });

/** Sections 4 and 8: U in W/m²K and its tolerance of 0.5%, the indoor surface in °C, and the humidity that condenses on it. */
const GLAZINGS = [
  ['single', [clear], [6.322, 0.032], -8.54],
  ['double', [clear, gap(12.7), clear], [2.803, 0.014], 7.35, 0.41],
  ['lowe-argon', [clear, gap(12.7, 'argon'), lowE], [1.515, 0.008], 13.36, 0.613],
];

export const window4Cases = GLAZINGS.map(([name, layers, uFactor, surface, humidity]) => ({
  id: `window4-${name}`,
  design: { method: 'window4', layers },
  expect: {
    'center.uFactor': uFactor,
    [`center.winter.surfaceTemperatures.${layers.length}`]: [surface, 0.15],
    ...(humidity && { 'center.winter.condensationHumidityIndoor': [humidity, 0.008] }),
  },
}));

const wood = { width: 0.0699, uFactor: 2.27 };
const metal = { width: 0.0572, uFactor: 5.68 };
const grille = { horizontal: 1, vertical: 2, width: 0.016, type: 'suspended-aluminum' };
const bars = { horizontal: 2, vertical: 3, width: 0.025, type: 'divided-wood' };

/**
 * Sections 2 and 6, for windows 1 m high with clear double glazing at NFRC's conditions: the width in m, the frame, its
 * spacer and the dividers; then U in W/m²K, and the areas of frame, edge, divider, divider edge and centre in m².
 */
const WINDOWS = [
  ['wood', 1.2, wood, 'aluminum', undefined, 2.733, [0.288, 0.2278, 0, 0, 0.6842]],
  ['grille', 1.2, metal, 'stainless-steel', grille, 3.419, [0.2386, 0.2281, 0.0452, 0.274, 0.414]],
  ['divided', 1.5, wood, 'insulated', bars, 2.736, [0.33, 0.25, 0.1288, 0.4577, 0.3336]],
];
const REGIONS = ['frame', 'edge', 'divider', 'dividerEdge', 'center'];

export const frameCases = WINDOWS.map(([name, width, frame, spacer, dividers, uFactor, areas]) => ({
  id: `frames-${name}`,
  design: {
    layers: [pane(3.048), gap(12.7), pane(3.048)],
    width,
    height: 1,
    window: { frame: { ...frame, spacer }, dividers },
  },
  expect: {
    'window.uFactor': [uFactor, 0.015],
    ...Object.fromEntries(REGIONS.map((region, at) => [`window.areas.${region}`, [areas[at], 0.0005]])),
  },
}));
