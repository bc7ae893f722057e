import { requireState } from '../checks.ts';
import type { GasSet } from '../gas-set.ts';
import { ATMOSPHERE, emptyProperties, type Gas, type GasProperties } from '../gas.ts';
import { identify, type Component } from '../mixture.ts';

function constantGas(name: string, molarMass: number, properties: GasProperties): Gas {
  return {
    name,
    molarMass,
    evaluate(temperature, pressure, into) {
      requireState(temperature, pressure, into);
      Object.assign(into, properties).density *= pressure / ATMOSPHERE;
    },
  };
}

const KEYS = ['conductivity', 'viscosity', 'specificHeat', 'density'] as const;

/** Each property is the mean by volume. */
function byVolume(components: readonly Component[]): Gas {
  const part = emptyProperties();
  return {
    ...identify(components),
    evaluate(temperature, pressure, into) {
      requireState(temperature, pressure, into);
      for (const key of KEYS) into[key] = 0;
      for (const { gas, fraction } of components) {
        gas.evaluate(temperature, pressure, part);
        for (const key of KEYS) into[key] += fraction * part[key];
      }
    },
  };
}

/**
 * Air, argon, krypton, xenon and sulphur hexafluoride (`sf6`), as a declared Ug uses them. The properties do not change
 * with temperature, and the density is in proportion to the pressure. Each property P of a mixture is the mean by
 * volume fraction x:
 *
 * ```text
 * P = Σᵢ xᵢ·Pᵢ
 * ```
 *
 * **Range.** 10 °C, at which the standard takes every gap.
 *
 * **Source.** EN 673:2011, Table 1.
 *
 * @category Gas data
 * @example
 * const { gases, mix } = en673Gases;
 * const fill = mixture([{ gas: gases.argon, fraction: 0.9 }, { gas: gases.air, fraction: 0.1 }], mix);
 * gasProperties(fill, 283.15).conductivity; // 0.01765 W/mK
 */
export const en673Gases: GasSet = {
  name: 'EN 673',
  mix: byVolume,
  gases: {
    air: /* @__PURE__ */ constantGas('air', 28.97, {
      density: 1.232,
      viscosity: 1.761e-5,
      conductivity: 0.02496,
      specificHeat: 1008,
    }),
    argon: /* @__PURE__ */ constantGas('argon', 39.948, {
      density: 1.699,
      viscosity: 2.164e-5,
      conductivity: 0.01684,
      specificHeat: 519,
    }),
    krypton: /* @__PURE__ */ constantGas('krypton', 83.8, {
      density: 3.56,
      viscosity: 2.4e-5,
      conductivity: 0.009,
      specificHeat: 245,
    }),
    xenon: /* @__PURE__ */ constantGas('xenon', 131.3, {
      density: 5.689,
      viscosity: 2.226e-5,
      conductivity: 0.00529,
      specificHeat: 161,
    }),
    sf6: /* @__PURE__ */ constantGas('sf6', 146.06, {
      density: 6.36,
      viscosity: 1.459e-5,
      conductivity: 0.01275,
      specificHeat: 614,
    }),
  },
};
