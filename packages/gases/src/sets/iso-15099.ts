import type { GasSet } from '../gas-set.ts';
import { idealGas } from '../gas.ts';
import { kineticTheory } from '../mixture.ts';

/**
 * Air, argon, krypton and xenon, as NFRC ratings use them. Each is an {@link idealGas}, and they mix by
 * {@link kineticTheory}.
 *
 * **Range.** The temperatures met in windows: the properties are straight lines in the temperature.
 *
 * **Source.** ISO 15099, Annex B.
 *
 * @category Main calls
 * @example
 * gasProperties(iso15099Gases.gases.argon, 273.15).conductivity; // 0.01635 W/mK
 */
export const iso15099Gases: GasSet = {
  name: 'ISO 15099',
  mix: kineticTheory,
  gases: {
    air: /* @__PURE__ */ idealGas({
      name: 'air',
      molarMass: 28.97,
      conductivity: [2.8733e-3, 7.76e-5],
      viscosity: [3.7233e-6, 4.94e-8],
      specificHeat: [1002.737, 1.2324e-2],
    }),
    argon: /* @__PURE__ */ idealGas({
      name: 'argon',
      molarMass: 39.948,
      conductivity: [2.2848e-3, 5.1486e-5],
      viscosity: [3.3786e-6, 6.4514e-8],
      specificHeat: [521.929, 0],
    }),
    krypton: /* @__PURE__ */ idealGas({
      name: 'krypton',
      molarMass: 83.8,
      conductivity: [9.443e-4, 2.826e-5],
      viscosity: [2.213e-6, 7.777e-8],
      specificHeat: [248.09, 0],
    }),
    xenon: /* @__PURE__ */ idealGas({
      name: 'xenon',
      molarMass: 131.3,
      conductivity: [4.538e-4, 1.723e-5],
      viscosity: [1.069e-6, 7.414e-8],
      specificHeat: [158.34, 0],
    }),
  },
};
