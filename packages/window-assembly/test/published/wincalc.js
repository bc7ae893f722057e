// What LBNL's WinCalc 2.6.18 gives at NFRC's conditions, for stacks that need no product file.
import { band, each, gap, infrared, kelvin, ninety, pane } from './layers.js';

/** A pane from a data sheet: transmittance, and reflectance front and back, for the sun and for light. */
const sheet = (millimetres, solar, visible, more) =>
  pane(millimetres, { optics: { solar: band(...solar), visible: band(...visible) }, ...more });

const clear3 = sheet(3, [0.834, 0.075], [0.899, 0.083]);
const clear6 = sheet(6, [0.771, 0.07], [0.884, 0.08]);
const bronze = sheet(6, [0.485, 0.055], [0.533, 0.057]);
const lowE = sheet(6, [0.43, 0.3, 0.42], [0.77, 0.07, 0.055], { coated: true, infrared: infrared(0.84, 0.04) });
const clearFilm = sheet(0.05, [0.9, 0.08], [0.91, 0.08], { conductivity: 0.2, infrared: infrared(0.36, 0.36, 0.55) });
const coatedFilm = sheet(0.076, [0.62, 0.21, 0.24], [0.86, 0.06, 0.07], {
  coated: true,
  conductivity: 0.14,
  infrared: infrared(0.7, 0.12, 0.05),
});

/**
 * U is in W/m²K. `solar`, `visible` and `diffuse` (solar) are transmittance, and reflectance front and back. `winter` and
 * `summer` are the surfaces' temperatures in °C, from outdoors in.
 */
const DATA_SHEETS = {
  'low-e': {
    design: { layers: [lowE, gap(12, ninety('argon')), clear6] },
    uFactor: 1.3902,
    shgc: 0.4194,
    solar: [0.3416, 0.3133, 0.3272],
    visible: [0.6837, 0.1176, 0.1232],
    diffuse: [0.2837, 0.3574, 0.3598],
    winter: [-16.14, -15.82, 13.02, 13.34],
    summer: [41.62, 42.17, 33.48, 33.21],
  },
  'bronze-sun-60': {
    design: { layers: [bronze, gap(12.7), clear3], sun: { altitude: 60, azimuth: 0 } },
    uFactor: 2.7086,
    shgc: 0.4085,
    solar: [0.2927, 0.129, 0.2041],
    visible: [0.3613, 0.1402, 0.2323],
    diffuse: [0.3243, 0.1279, 0.1919],
    winter: [-14.39, -13.75, 6.29, 6.6],
    summer: [48.27, 49.05, 38.21, 37.92],
  },
  'coated-film': {
    design: { layers: [clear6, gap(9.5, 'krypton'), coatedFilm, gap(9.5, 'krypton'), clear3] },
    uFactor: 1.0902,
    shgc: 0.5018,
    solar: [0.4129, 0.2147, 0.2647],
    visible: [0.6942, 0.1761, 0.1888],
    diffuse: [0.3265, 0.2694, 0.3226],
    winter: [-16.54, -16.29, -5.82, -5.8, 14.78, 14.91],
    summer: [42.27, 43.11, 54.86, 54.87, 34.27, 34.09],
  },
  'clear-film': {
    design: { layers: [lowE, gap(12, 'argon'), clearFilm, gap(12, 'argon'), clear3] },
    uFactor: 1.0135,
    shgc: 0.3999,
    solar: [0.3452, 0.3277, 0.3856],
    visible: [0.6394, 0.1592, 0.1857],
    diffuse: [0.2828, 0.3735, 0.4286],
    winter: [-16.65, -16.41, 6.25, 6.26, 15.2, 15.31],
    summer: [41.91, 42.48, 35.06, 35.05, 30.92, 30.81],
  },
};

const shares = (path, [transmittance, front, back], tolerance) => ({
  [`center.${path}.transmittance`]: [transmittance, tolerance],
  [`center.${path}.reflectanceFront`]: [front, tolerance],
  [`center.${path}.reflectanceBack`]: [back, tolerance],
});

/** A glazing's U is held to 0.3%, or 0.003 W/m²K if that is more. */
const glazingU = (uFactor) => [uFactor, 0.003 * Math.max(1, uFactor)];

/** WinCalc takes a pane without a spectrum as grey. Its diffuse values are here the converged integral of its beam values. */
export const dataSheetCases = Object.entries(DATA_SHEETS).map(([id, { design, ...figures }]) => ({
  id,
  design,
  choices: { broadband: 'grey' },
  expect: {
    'center.uFactor': glazingU(figures.uFactor),
    'center.shgc': [figures.shgc, 0.002],
    ...shares('solar', figures.solar, design.sun ? 0.003 : 0.0005),
    ...shares('visible', figures.visible, design.sun ? 0.003 : 0.0005),
    ...shares('solar.diffuse', figures.diffuse, 0.003),
    ...each('center.winter.surfaceTemperatures', figures.winter, 0.1),
    ...each('center.summer.surfaceTemperatures', figures.summer, 0.1),
  },
}));

/**
 * U needs no spectrum, so these products of the International Glazing Database, by NFRC ID, are given by their thickness
 * in mm and their emissivities alone.
 */
const IGDB = {
  102: pane(3.048),
  103: pane(5.715),
  2191: pane(3, { infrared: infrared(0.84, 0.068) }),
  4203: pane(5.85),
  5487: pane(5.664, { infrared: infrared(0.84, 0.035) }),
  6046: pane(5.66, { infrared: infrared(0.84, 0.0397) }),
  9803: pane(4.699),
  9923: pane(4.724, { infrared: infrared(0.158, 0.84) }),
};
const flipped = (id) => ({ ...IGDB[id], flipped: true });
const stack = (...layers) => layers.map((layer) => (typeof layer === 'number' ? IGDB[layer] : layer));

const winter = (outdoor, indoor) => ({ conditions: { winter: { outdoor, indoor } } });
const fixedFilms = winter(
  { airTemperature: kelvin(0), convectiveCoefficient: 20 },
  { airTemperature: kelvin(20), convectiveCoefficient: 3.6 },
);
const krypton = ninety('krypton');

/** The winter U in W/m²K. */
export const glazingCases = [
  ['single', stack(102), 5.9125],
  ['single, coated indoors', stack(flipped(9923)), 3.6716],
  ['air', stack(102, gap(12.7), 102), 2.7296],
  ['wide gap', stack(9803, gap(25), 9923), 2.0214],
  ['argon', stack(flipped(9923), gap(12.7, ninety('argon')), 103), 1.6542],
  ['krypton', stack(6046, gap(8, 'krypton'), 103), 1.1906],
  ['xenon', stack(5487, gap(20, 'xenon'), 9803), 1.1576],
  ['three gases', stack(2191, gap(11, { argon: 0.3, krypton: 0.6, air: 0.1 }), 102), 1.4162],
  ['triple', stack(2191, gap(10, krypton), 102, gap(10, krypton), flipped(2191)), 0.6602],
  ['tilt 0°', stack(103, gap(12.7), 102), 3.2784, { tilt: 0 }],
  ['tilt 45°', stack(2191, gap(19, 'argon'), 102, gap(10), 9923), 1.115, { tilt: 45 }],
  ['tilt 60°', stack(9803, gap(20), 9923), 2.1312, { tilt: 60 }],
  ['tilt 75°', stack(5487, gap(17, 'argon'), 103), 1.5089, { tilt: 75 }],
  ['tilt 120°', stack(2191, gap(22, 'argon'), 9803), 1.4804, { tilt: 120 }],
  ['tilt 180°', stack(102, gap(18), flipped(6046)), 1.1291, { tilt: 180 }],
  ['short', stack(2191, gap(24, 'krypton'), 103), 1.412, { height: 0.25 }],
  ['tall', stack(4203, gap(15), 103), 2.6016, { height: 2.4 }],
  ['fixed convection', stack(6046, gap(16, 'argon'), 9803), 1.2036, fixedFilms],
  ['no wind', stack(103, gap(12), 103), 2.0895, winter({ airTemperature: kelvin(-30), windSpeed: 0 })],
].map(([id, layers, uFactor, setting]) => ({
  id,
  design: { layers, ...setting },
  expect: { 'center.uFactor': glazingU(uFactor) },
}));

/** The gap, and the pillars' radius and spacing, are in mm, and the pressure is in Pa. */
const vacuum = (width, pressure, radius, spacing) =>
  gap(width, 'air', { pressure, pillars: radius && { radius: radius / 1000, spacing: spacing / 1000 } });

/** The winter U in W/m²K, held to 2%. */
export const vacuumCases = [
  ['no pillars', stack(102, vacuum(0.2, 0.1), 102), 2.0976],
  ['pillars', stack(6046, vacuum(0.2, 0.1, 0.25, 25), 103), 0.8955],
  ['soft vacuum', stack(102, vacuum(0.15, 1, 0.15, 40), 9923), 1.3948],
].map(([id, layers, uFactor]) => ({ id, design: { layers }, expect: { 'center.uFactor': [uFactor, 0.02 * uFactor] } }));

/** A frame or bar: its width in mm, its U, and that of the glass beside it. */
const member = (width, uFactor, edgeUFactor) => ({ width: width / 1000, uFactor, edgeUFactor });
const clearDouble = stack(102, gap(12.7), 102);
const lowEDouble = stack(2191, gap(12.7, ninety('argon')), 102);

/** The width and height in m; then the whole window's U in W/m²K, held to 0.5%. */
export const windowCases = [
  ['casement', clearDouble, 0.6, 1.5, { frame: member(70, 5.7, 3.3) }, 3.7528],
  ['vertical-slider', clearDouble, 1.2, 1.5, { frame: member(65, 2.5, 3), meetingRail: member(40, 3.6, 3.15) }, 2.7559],
  ['horizontal-slider', lowEDouble, 1.5, 1.2, { frame: member(70, 2.1, 2), meetingRail: member(45, 3.2, 2.2) }, 1.7757],
  [
    'fixed',
    lowEDouble,
    1.2,
    1.5,
    { frame: member(50, 2, 2.05), dividers: { horizontal: 1, vertical: 2, ...member(16, 2.8, 1.85) } },
    1.7721,
  ],
].map(([operator, layers, width, height, window, uFactor]) => ({
  id: operator,
  design: { layers, width, height, window: { operator, ...window } },
  expect: { 'window.uFactor': [uFactor, 0.005 * uFactor] },
}));
