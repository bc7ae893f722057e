import type { GasSet } from '../gas-set.ts';
import { idealGas, type Gas, type Linear } from '../gas.ts';
import { kineticTheory } from '../mixture.ts';

const scaled = ([intercept, slope]: Linear, factor: number): Linear => [intercept * factor, slope * factor];

/** Freon 12 (Ferguson and Wright 1984, equations 7.39 to 7.41). */
export const freon: Gas = /* @__PURE__ */ idealGas({
  name: 'freon',
  molarMass: 120.91,
  conductivity: [-0.0023603, 3.9526e-5],
  viscosity: [-7.614e-6, 7.428e-8],
  specificHeat: [249, 1.169],
});

/**
 * The gases of the VISION program: air, argon, krypton, Freon 12 and sulphur hexafluoride (`sf6`). Each is an
 * {@link idealGas}, and they mix by {@link kineticTheory}. VISION's specific heat of SF₆ is a third below the accepted one.
 *
 * **Range.** The lines were fitted from 240 to 300 K.
 *
 * **Source.** Ferguson and Wright (1984), equations 7.30 to 7.44.
 *
 * @category Gas data
 * @example
 * gasProperties(visionGases.gases.argon, 273.15).conductivity; // 0.01633 W/mK
 */
export const visionGases: GasSet = {
  name: 'VISION',
  mix: kineticTheory,
  gases: {
    air: /* @__PURE__ */ idealGas({
      name: 'air',
      molarMass: 28.97,
      conductivity: /* @__PURE__ */ scaled([0.0953286, 0.0033086], 2.414e-2),
      viscosity: [3.5165e-6, 4.98e-8],
      specificHeat: /* @__PURE__ */ scaled([3.4898964, 0.0000511], 287.041),
    }),
    argon: /* @__PURE__ */ idealGas({
      name: 'argon',
      molarMass: 39.948,
      conductivity: /* @__PURE__ */ scaled([0.151607, 0.0031036], 1.634e-2),
      viscosity: [3.618e-6, 6.44e-8],
      specificHeat: /* @__PURE__ */ scaled([2.525325, -0.0000661], 208.152),
    }),
    krypton: /* @__PURE__ */ idealGas({
      name: 'krypton',
      molarMass: 83.8,
      conductivity: [0.855136e-3, 0.0286275e-3],
      viscosity: [2.34e-6, 7.83e-8],
      specificHeat: [249.7, 0],
    }),
    freon,
    // This specific heat is a third below the accepted one, so no other set borrows it.
    sf6: /* @__PURE__ */ idealGas({
      name: 'sf6',
      molarMass: 146.1,
      conductivity: [0.013, 0],
      viscosity: [7.214e-7, 4.928e-8],
      specificHeat: [418.6, 0],
    }),
  },
};
