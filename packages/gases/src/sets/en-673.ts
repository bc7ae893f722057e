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

/** EN 673:2011, Table 1, at the 10 °C at which the standard takes every gap. */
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
