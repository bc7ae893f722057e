// Every branch of each correlation, calculated apart from Fenestra from the equation that its source prints.
import { expectNear } from '@fenestra/tooling/testing';
import { describe, expect, it } from 'vitest';
import {
  cavityCorrelations,
  honeycombCavity,
  honeycombRadiation,
  honeycombSets,
  indoorFilms,
  knudsen,
  outdoorFilms,
  pillarConductance,
} from '../src/index.ts';

/** Every figure here has five decimals. */
const expectFigure = (actual, figure) => expectNear(actual, figure, 5e-6);

describe('cavities', () => {
  // The correlation and its equation; the Rayleigh number, aspect ratio and tilt; and the Nusselt number.
  it.each([
    ['iso15099', 'ISO 15099, 5.3.3, just below 1e4', 9990, 80, 90, 1.27437],
    ['iso15099', 'just above 1e4', 10010, 80, 90, 1.26858],
    ['iso15099', 'just below 5e4', 49900, 80, 90, 2.46453],
    ['iso15099', 'just above 5e4', 50100, 80, 90, 2.48409],
    ['elsherbiny', 'Ferguson and Wright 1984, 7.16', 1e7, 80, 90, 13.03433],
    ['elsherbiny', '7.17', 1e4, 80, 90, 1.30343],
    ['elsherbiny', '7.18', 1e5, 5, 90, 3.57845],
    ['elsherbiny', '7.20, where G falls', 3200, 40, 60, 1.06387],
    ['elsherbiny', '7.20', 1e5, 40, 60, 3.47624],
    ['elsherbiny', '7.21', 1e4, 5, 60, 1.88371],
    ['elsherbiny', 'halfway from 60° to 90°', 2e4, 40, 75, 1.88451],
    ['elsherbiny', '7.25', 2e4, 40, 120, 1.59967],
    ['window4', 'Finlayson et al. 1993, 8.2.5d, near conduction', 6e3, 80, 90, 1.06543],
    ['window4', '8.2.5d', 1e5, 80, 90, 3.10409],
    ['window4', '8.2.5h, with rolls', 3e3, 80, 30, 1.26228],
    ['window4', '8.2.5h, turbulent', 3e4, 80, 45, 2.75762],
    ['window4', '8.2.5j, at its aspect ratio of 40', 4000, 5, 60, 1.13321],
    ['shewen', 'as Collins, Tasnim and Wright print it', 1e4, 80, 90, 1.26154],
    ['shewen', 'the same', 2e5, 80, 90, 3.96708],
    ['en673', 'EN 673:2011, upright', 2e4, 80, 90, 1.5082],
    ['en673', 'at 45°', 2e4, 80, 45, 2.15437],
    ['en673', 'level', 2e4, 80, 0, 2.56099],
    ['en673', 'halfway from 45° to upright', 2e4, 80, 67.5, 2.05664],
    ['en673', 'at least 1', 1e3, 80, 90, 1],
    ['en673', 'with the heat flowing down', 2e4, 80, 90.5, 1],
  ])('%s: %s', (name, _, rayleigh, aspectRatio, tilt, nusselt) =>
    expectFigure(cavityCorrelations[name].nusselt({ rayleigh, aspectRatio, tilt }), nusselt),
  );

  // The tilt, the highest Rayleigh number and the lowest aspect ratio.
  it.each([
    ['elsherbiny', 'Ferguson and Wright 1984, section 2.2.7.2', 60, 2e7, 5],
    ['elsherbiny', 'the same', 59, 1e5, 20],
    ['shewen', 'Shewen, Hollands and Raithby 1996', 90, 1e6, 40],
    ['window4', 'Finlayson et al. 1993, section 8.2.5, and Hollands’s aspect ratio', 90, 2e5, 20],
  ])('%s has the range of %s, at %d°', (name, _, tilt, rayleigh, aspectRatio) => {
    const { outOfRange } = cavityCorrelations[name];
    expect(outOfRange({ rayleigh, aspectRatio, tilt })).toBeNull();
    expect(outOfRange({ rayleigh: 1.001 * rayleigh, aspectRatio, tilt })).toMatch(/Rayleigh/);
    expect(outOfRange({ rayleigh, aspectRatio: 0.999 * aspectRatio, tilt })).toMatch(/times its width/);
  });
});

describe('films, in W/m²K', () => {
  it.each([
    ['iso15099', 'ISO 15099, 8.3.3', 5.5, true, 26],
    ['iso15099', 'the same, in still air', 0, true, 4],
    ['lokmanhekim', 'Finlayson et al. 1993, 8.2.5b', 6.7, true, 25.50638],
    ['lokmanhekim', 'just above 2 m/s', 2.01, true, 12.31139],
    ['lokmanhekim', 'just below 2 m/s', 1.99, true, 12.27],
    ['lokmanhekim', '8.2.5c, leeward', 6.7, false, 14.16198],
  ])('outdoors, %s: %s', (name, _, speed, windward, coefficient) =>
    expectFigure(outdoorFilms[name]({ speed, windward }), coefficient),
  );

  // VISION's are printed as equations 7.26a to 7.26e. WINDOW 4.0's are equation 8.2.5a for a surface 16 K from the room.
  it.each([
    [0, 4.0054502, 4.66186],
    [45, 3.8353502, 4.46389],
    [90, 3.0415502, 3.54],
    [135, 2.2477496, 2.61611],
    [180, 0.9436496, 1.0983],
  ])('indoors, the papers’ at a tilt of %d°', (tilt, vision, window4) => {
    expect(indoorFilms.vision({ height: 1, tilt })(278, 294)).toBeCloseTo(vision, 9);
    expectFigure(indoorFilms.window4({ height: 1, tilt })(278, 294), window4);
    expectFigure(indoorFilms.window4({ height: 1, tilt: 180 - tilt })(310, 294), window4);
  });

  it.each([
    [15, 3.84492],
    [45, 3.54964],
  ])('indoors, ISO 15099’s above its critical Rayleigh number, at a tilt of %d°', (tilt, coefficient) => {
    expectFigure(indoorFilms.iso15099({ height: 1, tilt })(279.15, 294.15), coefficient);
    // A warm surface, turned over, with the same 15 K and the same film temperature.
    expectFigure(indoorFilms.iso15099({ height: 1, tilt: 180 - tilt })(301.65, 286.65), coefficient);
  });
});

describe('honeycombs 50 mm deep with slits of 10 mm (Ferguson and Wright 1984, Table 3.1, notes 12 and 13)', () => {
  const slits = (set) => ({ spacing: 0.01, thickness: 0.05, coefficients: honeycombSets[set] });

  it.each([
    ['uncoated', 2.89453],
    ['one-coated', 2.17874],
    ['both-coated', 1.37047],
  ])('radiation, %s (equation 7.47)', (set, coefficient) => expectFigure(honeycombRadiation(slits(set)), coefficient));

  it.each([
    [1e5, 1.04176],
    [1e7, 13.12187],
  ])('convection at Ra %d (equation 7.49, in its shallow-cavity form)', (rayleigh, nusselt) =>
    expectFigure(honeycombCavity(slits('uncoated')).nusselt({ rayleigh, aspectRatio: 20, tilt: 90 }), nusselt),
  );
});

describe('vacuum, by the equations that WinCalc 2.6.18 follows', () => {
  it('free molecules of air, whose ratio of specific heats is 1.4, at 1 Pa', () => {
    const air = { molarMass: 28.97, specificHeat: (3.5 * 8314.46) / 28.97 };
    expectFigure(knudsen({ ...air, pressure: 1, temperature: 293, accommodation: 0.8 }), 0.94761);
  });

  it('steel pillars between unlike panes', () => {
    const pillars = { radius: 0.00025, spacing: 0.025, conductivity: 20 };
    expectFigure(pillarConductance(pillars, { thickness: 0.0002, panes: [1, 0.8] }), 0.69537);
  });
});
