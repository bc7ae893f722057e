// Every set's constants, in the form and units that its source prints.
import { describe, expect, it } from 'vitest';
import {
  en673Gases,
  gasProperties,
  gasSets,
  generalGases,
  iso15099Gases,
  mixture,
  visionGases,
  window4Gases,
} from '../src/index.ts';

/** Two temperatures fix a straight line. In kelvin. */
const TEMPERATURES = [250, 300];

function expectProperties(gas, temperature, expected) {
  const properties = gasProperties(gas, temperature);
  for (const [key, value] of Object.entries(expected))
    expect(properties[key] / value, `${key} at ${temperature} K`).toBeCloseTo(1, 9);
}

const mixed = ({ gases, mix }, fractions) =>
  mixture(
    Object.entries(fractions).map(([name, fraction]) => ({ gas: gases[name], fraction })),
    mix,
  );

describe('ISO 15099, Annex B, to the digits that WinCalc 2.6.18 keeps', () => {
  // The molar mass; then a and b of a + b·T for conductivity (W/mK), viscosity (Pa·s) and specific heat (J/kgK).
  it.each([
    ['air', 28.97, [2.8733e-3, 7.76e-5], [3.7233e-6, 4.94e-8], [1002.737, 1.2324e-2]],
    ['argon', 39.948, [2.2848e-3, 5.1486e-5], [3.3786e-6, 6.4514e-8], [521.929, 0]],
    ['krypton', 83.8, [9.443e-4, 2.826e-5], [2.213e-6, 7.777e-8], [248.09, 0]],
    ['xenon', 131.3, [4.538e-4, 1.723e-5], [1.069e-6, 7.414e-8], [158.34, 0]],
  ])('%s', (name, molarMass, ...lines) => {
    for (const temperature of TEMPERATURES) {
      const [conductivity, viscosity, specificHeat] = lines.map(([a, b]) => a + b * temperature);
      const density = (101325 * molarMass) / (8314.46 * temperature);
      expectProperties(iso15099Gases.gases[name], temperature, { conductivity, viscosity, specificHeat, density });
    }
  });

  it('30% argon, 30% xenon and 40% air: the conductivity at 10 °C, calculated apart by its mixing rule', () => {
    const gas = mixed(iso15099Gases, { argon: 0.3, xenon: 0.3, air: 0.4 });
    expect(gasProperties(gas, 283.15).conductivity).toBeCloseTo(0.0144895685, 10);
  });
});

describe('EN 673:2011, Table 1, at 10 °C', () => {
  // In kg/m³, 10⁻⁵ Pa·s, W/mK and J/kgK.
  it.each([
    ['air', 1.232, 1.761, 0.02496, 1008],
    ['argon', 1.699, 2.164, 0.01684, 519],
    ['krypton', 3.56, 2.4, 0.009, 245],
    ['xenon', 5.689, 2.226, 0.00529, 161],
    ['sf6', 6.36, 1.459, 0.01275, 614],
  ])('%s', (name, density, viscosity, conductivity, specificHeat) => {
    expectProperties(en673Gases.gases[name], 283, { density, viscosity: viscosity / 1e5, conductivity, specificHeat });
  });

  it('mixes by volume: 90% argon in air, by hand', () => {
    expectProperties(mixed(en673Gases, { argon: 0.9, air: 0.1 }), 283, {
      density: 1.6523,
      viscosity: 2.1237e-5,
      conductivity: 0.017652,
      specificHeat: 567.9,
    });
  });
});

describe('WINDOW 4.0 (Finlayson et al. 1993)', () => {
  /** The columns of Table 4.1: k, 10⁵·dk/dT, 10⁵·μ, 10⁸·dμ/dT, ρ, dρ/dT, Pr and dPr/dT, at 0 °C (equation 8.2.5g). */
  function expectColumns(gas, [k, dk, mu, dMu, rho, dRho, prandtl, dPrandtl]) {
    for (const temperature of TEMPERATURES) {
      const celsius = temperature - 273.15;
      const [conductivity, viscosity] = [k + dk * 1e-5 * celsius, mu * 1e-5 + dMu * 1e-8 * celsius];
      const specificHeat = ((prandtl + dPrandtl * celsius) * conductivity) / viscosity;
      expectProperties(gas, temperature, { conductivity, viscosity, specificHeat, density: rho + dRho * celsius });
    }
  }

  it.each([
    ['air', [0.0241, 7.6, 1.73, 10, 1.29, -0.0044, 0.72, 0.0018]],
    ['argon', [0.0162, 5, 2.11, 6.3, 1.78, -0.006, 0.68, 0.00066]],
    ['krypton', [0.0086, 2.8, 2.28, 7.5, 3.74, -0.0137, 0.66, 0.00002]],
    ['co2', [0.0146, 7.4, 1.39, 5, 1.98, 0, 0.79, 0.0013]],
    ['sf6', [0.013, 7.1, 1.41, 4, 6.6, -0.024, 0.69, 0.0027]],
  ])('%s, Table 4.1', (name, columns) => expectColumns(window4Gases.gases[name], columns));

  it('20% air, 30% argon and 50% krypton, by hand from Table 4.2', () => {
    const gas = mixed(window4Gases, { air: 0.2, argon: 0.3, krypton: 0.5 });
    expectColumns(gas, [0.01344918, 4.32809, 2.2308, 7.353, 2.662, -0.00953, 0.678, 0.000568]);
  });

  it('40% argon in SF₆, by hand from Table 4.3', () => {
    const gas = mixed(window4Gases, { argon: 0.4, sf6: 0.6 });
    expectColumns(gas, [0.0139812, 6.26, 1.579, 4.8, 4.64, -0.0168, 0.686, 0.001888]);
  });
});

describe('VISION (Ferguson and Wright 1984), equations 7.30 to 7.44', () => {
  // The molar mass; then conductivity in W/mK, viscosity in g/m·s and specific heat in J/gK, from the temperature.
  // prettier-ignore
  it.each([
    ['air', 28.97, (t) => [(0.0953286 + 0.0033086 * t) * 2.414e-2, 0.0035165 + 0.0000498 * t, (3.4898964 + 0.0000511 * t) * 0.287041]],
    ['argon', 39.948, (t) => [(0.151607 + 0.0031036 * t) * 1.634e-2, 0.003618 + 0.0000644 * t, (2.525325 - 0.0000661 * t) * 0.208152]],
    ['krypton', 83.8, (t) => [(0.855136 + 0.0286275 * t) * 1e-3, 0.00234 + 0.0000783 * t, 0.2497]],
    ['freon', 120.91, (t) => [-0.0023603 + 3.9526e-5 * t, -0.007614 + 7.428e-5 * t, 0.249 + 0.001169 * t]],
    ['sf6', 146.1, (t) => [0.013, 7.214e-4 + 4.928e-5 * t, 0.4186]],
  ])('%s', (name, molarMass, printed) => {
    const gas = visionGases.gases[name];
    expect(gas.molarMass).toBe(molarMass);
    for (const temperature of TEMPERATURES) {
      const [conductivity, viscosity, specificHeat] = printed(temperature);
      expectProperties(gas, temperature, { conductivity, viscosity: viscosity / 1000, specificHeat: specificHeat * 1000 });
    }
  });
});

describe('gases that a set borrows', () => {
  // Conductivity and viscosity follow the slopes of WINDOW 4.0's Table 4.1 from the source's own temperature.
  it.each([
    ['co2', 273.15, window4Gases],
    ['sf6', 283.15, en673Gases],
  ])('%s has its source’s values at %d K', (name, from, { gases }) => {
    const [source, slopes] = [gasProperties(gases[name], from), window4Gases.gases[name]];
    const at = (key) => source[key] + gasProperties(slopes, 250)[key] - gasProperties(slopes, from)[key];
    expectProperties(generalGases[name], 250, { conductivity: at('conductivity'), viscosity: at('viscosity') });
    expect(gasProperties(generalGases[name], from).specificHeat).toBe(Math.round(source.specificHeat));
  });

  it('every set has the same molar masses, to the four digits that VISION gives for SF₆', () => {
    for (const { gases } of Object.values(gasSets)) {
      for (const [name, { molarMass }] of Object.entries(gases))
        expect(molarMass.toPrecision(4), name).toBe(generalGases[name].molarMass.toPrecision(4));
    }
  });
});
