import { isObject, refuse, requireGas, requirePositive, requireState } from './checks.ts';
import { GasError } from './errors.ts';
import { emptyProperties, GAS_CONSTANT, type Gas } from './gas.ts';

/** One gas of a mixture. */
export interface Component {
  readonly gas: Gas;
  /** By mole, or by volume. */
  readonly fraction: number;
}

/** A rule that gives a mixture's properties from its components'. */
export type MixingRule = (components: readonly Component[]) => Gas;

/** Thirds written as 0.333 are close enough. */
const SUM_TOLERANCE = 0.0015;

/**
 * A mixture of gases whose fractions sum to 1.
 *
 * @param rule - By default {@link kineticTheory}.
 * @example
 * const { argon, air } = iso15099Gases.gases;
 * mixture([{ gas: argon, fraction: 0.9 }, { gas: air, fraction: 0.1 }]).molarMass; // 38.85
 */
export function mixture(components: readonly Component[], rule: MixingRule = kineticTheory): Gas {
  const sum = checkedSum(components);
  if (typeof rule !== 'function')
    refuse('The mixing rule', 'a function, such as kineticTheory or en673Gases.mix', rule);
  const present = components.filter(({ fraction }) => fraction > 0);
  return present.length === 1
    ? present[0].gas
    : rule(sum === 1 ? present : present.map(({ gas, fraction }) => ({ gas, fraction: fraction / sum })));
}

/** The sum of the fractions, once the components are known to make a mixture. */
function checkedSum(components: readonly Component[]): number {
  const given: unknown = components;
  if (!Array.isArray(given) || !given.every(isObject)) refuse('The components', 'a list of { gas, fraction }', given);
  let sum = 0;
  for (const { gas, fraction } of components) {
    requireGas('The gas of a component', gas);
    requirePositive('The molarMass of a gas', gas.molarMass, 'kg/kmol');
    if (typeof fraction !== 'number') refuse('The fraction of a component', 'a number from 0 to 1', fraction);
    sum += fraction;
  }
  if (!(Math.abs(sum - 1) <= SUM_TOLERANCE) || components.some(({ fraction }) => fraction < 0)) {
    throw new GasError(
      `The gas fractions sum to ${Number(sum.toPrecision(6))}; they must each be at least 0 and sum to 1.`,
    );
  }
  return sum;
}

/** Checks the components of a mixture, and gives its name and molar mass, which are the same under every rule. */
export function identify(components: readonly Component[]): Pick<Gas, 'name' | 'molarMass'> {
  checkedSum(components);
  let [name, molarMass] = ['', 0];
  for (const { gas, fraction } of components) {
    name += `${name && ' + '}${Math.round(fraction * 1000) / 10}% ${gas.name}`;
    molarMass += fraction * gas.molarMass;
  }
  return { name, molarMass };
}

/** ISO 15099's rule (section 5.1.4): Wilke's viscosity, with monatomic and internal conductivity mixed apart. */
export function kineticTheory(components: readonly Component[]): Gas {
  const { name, molarMass } = identify(components);
  const states = components.map(emptyProperties);
  const pairs = components.map((own) => components.map((other) => pairConstants(own, other)));
  return {
    name,
    molarMass,
    evaluate(temperature, pressure, into) {
      requireState(temperature, pressure, into);
      for (let i = 0; i < states.length; i++) components[i].gas.evaluate(temperature, pressure, states[i]);
      let conductivity = 0;
      let viscosity = 0;
      let heat = 0;
      let density = 0;
      for (let i = 0; i < states.length; i++) {
        const { gas, fraction } = components[i];
        const own = states[i];
        let viscous = 1;
        let monatomic = 1;
        for (let j = 0; j < states.length; j++) {
          if (j === i) continue;
          const pair = pairs[i][j];
          const root = 1 + Math.sqrt(own.viscosity / states[j].viscosity) * pair.massRoot;
          viscous += root * root * pair.scale;
          monatomic += root * root * pair.scale * pair.monatomicFactor;
        }
        const translational = (3.75 * GAS_CONSTANT * own.viscosity) / gas.molarMass;
        viscosity += own.viscosity / viscous;
        conductivity += translational / monatomic + (own.conductivity - translational) / viscous;
        heat += fraction * gas.molarMass * own.specificHeat;
        density += fraction * own.density;
      }
      into.conductivity = conductivity;
      into.viscosity = viscosity;
      into.specificHeat = heat / molarMass;
      into.density = density;
    },
  };
}

function pairConstants(own: Component, other: Component): { massRoot: number; scale: number; monatomicFactor: number } {
  const ratio = own.gas.molarMass / other.gas.molarMass;
  return {
    massRoot: 1 / Math.sqrt(Math.sqrt(ratio)),
    scale: other.fraction === 0 ? 0 : other.fraction / own.fraction / Math.sqrt(8 * (1 + ratio)),
    monatomicFactor: 1 + (2.41 * (ratio - 1) * (ratio - 0.142)) / (ratio + 1) ** 2,
  };
}
