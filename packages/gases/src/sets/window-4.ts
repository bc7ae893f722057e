import { requireState } from '../checks.ts';
import type { GasSet } from '../gas-set.ts';
import { ATMOSPHERE, type Gas } from '../gas.ts';
import { identify, kineticTheory, type Component } from '../mixture.ts';

/** The order and the scale of the columns of Finlayson et al. 1993, Table 4.1: k, μ, ρ and Pr at 0 °C, each with its slope. */
const SCALES = [1e-2, 1e-5, 1e-5, 1e-8, 1, 1e-3, 1, 1e-3];

function fromColumns(identity: Pick<Gas, 'name' | 'molarMass'>, columns: readonly number[]): Gas {
  const [conductivity, conductivitySlope, viscosity, viscositySlope, density, densitySlope, prandtl, prandtlSlope] =
    columns.map((value, at) => value * SCALES[at]);
  return {
    ...identity,
    evaluate(temperature, pressure, into) {
      requireState(temperature, pressure, into);
      const celsius = temperature - 273.15;
      into.conductivity = conductivity + conductivitySlope * celsius;
      into.viscosity = viscosity + viscositySlope * celsius;
      into.density = ((density + densitySlope * celsius) * pressure) / ATMOSPHERE;
      into.specificHeat = ((prandtl + prandtlSlope * celsius) * into.conductivity) / into.viscosity;
    },
  };
}

const air = /* @__PURE__ */ fromColumns(
  { name: 'air', molarMass: 28.97 },
  [2.41, 7.6, 1.73, 10, 1.29, -4.4, 0.72, 1.8],
);
const argon = /* @__PURE__ */ fromColumns(
  { name: 'argon', molarMass: 39.948 },
  [1.62, 5, 2.11, 6.3, 1.78, -6, 0.68, 0.66],
);
const krypton = /* @__PURE__ */ fromColumns(
  { name: 'krypton', molarMass: 83.8 },
  [0.86, 2.8, 2.28, 7.5, 3.74, -13.7, 0.66, 0.02],
);
const co2 = /* @__PURE__ */ fromColumns({ name: 'co2', molarMass: 44.01 }, [1.46, 7.4, 1.39, 5, 1.98, 0, 0.79, 1.3]);
const sf6 = /* @__PURE__ */ fromColumns({ name: 'sf6', molarMass: 146.06 }, [1.3, 7.1, 1.41, 4, 6.6, -24, 0.69, 2.7]);

/** A constant, and then a linear and a square term for each of `variables`; one row for each column above. */
const POLYNOMIALS = [
  {
    // Table 4.2.
    members: [air, argon, krypton],
    variables: [air, argon, krypton],
    rows: [
      [0.857, 1.438, 0.0957, 0.897, -0.079, -0.272, 0.282],
      [2.123, 4.969, -0.235, 2.723, 0.406, 0.813, -0.157],
      [1.061, 0.855, -0.166, 0.958, 0.131, 1.58, -0.335],
      [2.8, 2.8, -0.66, 3.41, 0.46, 6.76, -1.7],
      [0, 1.29, 0, 1.78, 0, 3.74, 0],
      [0, -4.4, 0, -6, 0, -13.7, 0],
      [0, 0.72, 0, 0.68, 0, 0.66, 0],
      [0, 1.8, 0, 0.66, 0, 0.02, 0],
    ],
  },
  {
    // Table 4.3.
    members: [argon, sf6],
    variables: [argon],
    rows: [
      [1.303, 0.153, 0.212],
      [7.1, -2.1, 0],
      [1.417, 0.197, 0.52],
      [4, 2, 0],
      [6.6, -4.9, 0],
      [-24, 18, 0],
      [0.69, -0.01, 0],
      [2.7, -2.03, 0],
    ],
  },
];

/** Equations 4.1a and 4.1b. WINDOW 4.0 has no other mixtures, so those follow ISO 15099. */
function mix(components: readonly Component[]): Gas {
  const identity = identify(components);
  const fit = POLYNOMIALS.find(({ members }) => components.every(({ gas }) => members.includes(gas)));
  if (!fit) return kineticTheory(components);
  const fractions = fit.variables.map((variable) =>
    components.reduce((sum, { gas, fraction }) => sum + (gas === variable ? fraction : 0), 0),
  );
  const terms = [1, ...fractions.flatMap((fraction) => [fraction, fraction * fraction])];
  return fromColumns(
    identity,
    fit.rows.map((row) => row.reduce((sum, coefficient, at) => sum + coefficient * terms[at], 0)),
  );
}

/**
 * The gases of LBL's WINDOW 4.0: air, argon, krypton, carbon dioxide (`co2`) and sulphur hexafluoride (`sf6`). The
 * conductivity k, viscosity μ, density and Prandtl number Pr are each a straight line in the temperature T. The density
 * is also in proportion to the pressure, and the specific heat cp follows from the others:
 *
 * ```text
 * P  = P₀ + slope·(T − 273.15 K)
 * cp = Pr·k / μ
 * ```
 *
 * For mixtures of air, argon and krypton, and of argon and SF₆, each P₀ and each slope is a quadratic in the volume
 * fractions. WINDOW 4.0 has no other mixtures, so those follow {@link kineticTheory}.
 *
 * **Range.** Temperatures near 0 °C, where the lines are anchored.
 *
 * **Source.** Finlayson et al. (1993), Tables 4.1 to 4.3 and equations 4.1a and 4.1b.
 *
 * @category Gas data
 * @example
 * gasProperties(window4Gases.gases.argon, 273.15).conductivity; // 0.0162 W/mK
 */
export const window4Gases: GasSet = { name: 'WINDOW 4.0', gases: { air, argon, krypton, co2, sf6 }, mix };
