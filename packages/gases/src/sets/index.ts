import type { GasSet } from '../gas-set.ts';
import { idealGas, type Gas, type Linear } from '../gas.ts';
import { en673Gases } from './en-673.ts';
import { iso15099Gases } from './iso-15099.ts';
import { freon, visionGases } from './vision.ts';
import { window4Gases } from './window-4.ts';

/**
 * The built-in sets of gas data, by the names that a design file gives as `gasData`. Each entry is a {@link GasSet}, whose
 * own description names its source.
 *
 * @category Gas data
 */
export const gasSets: Readonly<Record<string, GasSet>> = {
  iso15099: iso15099Gases,
  window4: window4Gases,
  vision: visionGases,
  en673: en673Gases,
};

const through = (temperature: number, value: number, slope: number): Linear => [value - slope * temperature, slope];

/**
 * Every built-in gas by name, for use where a method's own set lacks it. Each is an {@link idealGas}, with its molar mass
 * in kg/kmol.
 *
 * **Source.** Air, argon, krypton and xenon are those of ISO 15099, Annex B. Carbon dioxide is from Finlayson et al.
 * (1993), Table 4.1. SF₆ has EN 673's values at 10 °C with the slopes of Finlayson et al. Freon 12 is from Ferguson and
 * Wright (1984), equations 7.39 to 7.41.
 *
 * @category Gas data
 * @example
 * gasProperties(generalGases.co2, 273.15).conductivity; // 0.0146 W/mK
 */
export const generalGases: Readonly<Record<string, Gas>> = /* @__PURE__ */ everyGas();

function everyGas(): Record<string, Gas> {
  return {
    ...iso15099Gases.gases,
    // Finlayson et al. 1993, Table 4.1; the specific heat is from its Prandtl number at 0 °C.
    co2: idealGas({
      name: 'co2',
      molarMass: 44.01,
      conductivity: through(273.15, 0.0146, 7.4e-5),
      viscosity: through(273.15, 1.39e-5, 5e-8),
      specificHeat: [830, 0],
    }),
    // EN 673 at 10 °C, with the slopes of Finlayson et al.
    sf6: idealGas({
      name: 'sf6',
      molarMass: 146.06,
      conductivity: through(283.15, 0.01275, 7.1e-5),
      viscosity: through(283.15, 1.459e-5, 4e-8),
      specificHeat: [614, 0],
    }),
    freon,
  };
}
