import { isObject, refuse, requireGas, requirePositive, requireState } from './checks.ts';
import { GasError } from './errors.ts';
import { emptyProperties, GAS_CONSTANT, type Gas } from './gas.ts';

/**
 * One gas of a mixture, and its share.
 *
 * @category Mixtures
 */
export interface Component {
  /** A pure gas, or another mixture. */
  readonly gas: Gas;
  /** From 0 to 1, by volume, which for ideal gases is the same as by mole. */
  readonly fraction: number;
}

/**
 * A rule that gives a mixture's properties from those of its components. Each {@link GasSet} has one as its `mix`.
 *
 * @category Mixtures
 */
export type MixingRule = (components: readonly Component[]) => Gas;

/** Thirds written as 0.333 are close enough. */
const SUM_TOLERANCE = 0.0015;

/**
 * Mixes gases, such as a fill of 90% argon and 10% air.
 *
 * @param components - The gases and their fractions by volume. These must sum to 1 within 0.0015, and are then scaled
 * to sum to 1 exactly.
 * @param rule - By default ISO 15099's {@link kineticTheory}. To follow another standard, pass its set's `mix`.
 * @returns The mixture as one gas.
 * @category Main calls
 * @example
 * const { argon, air } = iso15099Gases.gases;
 * const fill = mixture([{ gas: argon, fraction: 0.9 }, { gas: air, fraction: 0.1 }]);
 * fill.name; // '90% argon + 10% air'
 * fill.molarMass; // 38.85 kg/kmol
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

/**
 * ISO 15099's rule for mixtures, from the kinetic theory of gases. The viscosity μ follows Wilke's rule. The conductivity k
 * is split into the part k′ that a monatomic gas would have and the part due to the molecules' internal energy, and
 * the two are mixed separately:
 *
 * ```text
 * μ   = Σᵢ μᵢ / (1 + Σⱼ φᵢⱼ·xⱼ/xᵢ)
 * k   = Σᵢ k′ᵢ / (1 + Σⱼ ψᵢⱼ·xⱼ/xᵢ) + Σᵢ (kᵢ − k′ᵢ) / (1 + Σⱼ φᵢⱼ·xⱼ/xᵢ)
 * cp  = Σᵢ xᵢ·Mᵢ·cpᵢ / Σᵢ xᵢ·Mᵢ
 * ρ   = Σᵢ xᵢ·ρᵢ
 *
 * k′ᵢ = (15/4)·R·μᵢ / Mᵢ
 * φᵢⱼ = [1 + √(μᵢ/μⱼ)·(Mⱼ/Mᵢ)^¼]² / √(8·(1 + Mᵢ/Mⱼ))
 * ψᵢⱼ = φᵢⱼ·[1 + 2.41·(Mᵢ − Mⱼ)·(Mᵢ − 0.142·Mⱼ) / (Mᵢ + Mⱼ)²]
 * ```
 *
 * Here x is a mole fraction, M a molar mass, cp the specific heat, ρ the density and R the gas constant. The sums over j
 * leave out j = i.
 *
 * **Range.** Any fractions of ideal gases.
 *
 * **Source.** ISO 15099, section 5.1.4.
 *
 * @param components - The gases and their mole fractions, which sum to 1.
 * @returns The mixture as one gas.
 * @category Mixtures
 * @example
 * const { argon, air } = iso15099Gases.gases;
 * const fill = kineticTheory([{ gas: argon, fraction: 0.9 }, { gas: air, fraction: 0.1 }]);
 * gasProperties(fill, 273.15).conductivity; // 0.01706 W/mK
 */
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
