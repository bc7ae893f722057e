import { GAS_CONSTANT } from '@fenestra/gases';
import {
  FRACTION,
  KELVIN,
  LENGTH,
  NOT_NEGATIVE,
  POSITIVE,
  PRESSURE,
  refuseMisspelt,
  requireList,
  requireNumber,
  requireObject,
} from './checks.ts';

/**
 * A gas so thin that its molecules cross a gap without meeting.
 *
 * @category Vacuum glazing
 */
export interface RarefiedGas {
  /** The pressure p, in Pa. */
  readonly pressure: number;
  /** The temperature T, in kelvin. */
  readonly temperature: number;
  /** The molar mass M, in kg/kmol. */
  readonly molarMass: number;
  /** The specific heat c_p at constant pressure, in J/kgK. */
  readonly specificHeat: number;
  /** The thermal accommodation coefficient α of the two faces together, from 0 to 1. */
  readonly accommodation: number;
}

/**
 * The conductance of the residual gas in a vacuum gap, which does not depend on the gap's width.
 *
 * ```text
 * h_K = α (κ + 1) / (κ − 1) · p √(R / (8π M T))
 * κ   = c_p / (c_p − R / M)
 * ```
 *
 * R is the universal gas constant, and κ the ratio of specific heats. The other symbols are those of
 * {@link RarefiedGas}.
 *
 * **Range.** Pressures at which a molecule's mean free path is much longer than the gap. {@link Cavity} serves at every
 * pressure.
 *
 * **Source.** Knudsen's law of free-molecular conduction.
 *
 * @param gas - The gas and its state.
 * @returns The conductance h_K, in W/m²K.
 * @category Vacuum glazing
 * @example
 * knudsen({ pressure: 1, temperature: 293, molarMass: 28.97, specificHeat: 1005, accommodation: 0.8 }); // 0.948
 */
export function knudsen(gas: RarefiedGas): number {
  requireObject(gas, 'gas', '{ pressure, temperature, molarMass, specificHeat, accommodation }');
  requireNumber(gas.pressure, 'pressure', PRESSURE);
  requireNumber(gas.temperature, 'temperature', KELVIN);
  requireNumber(gas.molarMass, 'molarMass', POSITIVE);
  requireNumber(gas.specificHeat, 'specificHeat', POSITIVE);
  requireNumber(gas.accommodation, 'accommodation', FRACTION);
  return freeMolecular(gas);
}

/** {@link knudsen} without its checks, for a cavity's every iteration. */
export function freeMolecular({ pressure, temperature, molarMass, specificHeat, accommodation }: RarefiedGas): number {
  const specific = GAS_CONSTANT / molarMass;
  // The first factor is (κ + 1) / (κ − 1).
  return (
    ((2 * specificHeat) / specific - 1) * accommodation * pressure * Math.sqrt(specific / (8 * Math.PI * temperature))
  );
}

/**
 * The cylindrical supports that hold the panes of a vacuum glazing apart, on a square grid.
 *
 * @category Vacuum glazing
 */
export interface Pillars {
  /** The radius a of a pillar, in m. */
  readonly radius: number;
  /** The distance s from one pillar to the next, in m. */
  readonly spacing: number;
  /** The pillars' conductivity k_p, in W/mK. By default they have no resistance of their own. */
  readonly conductivity?: number;
}

/**
 * The conductance of a vacuum glazing's support pillars. Heat crowds into each pillar through one pane, crosses it, and
 * spreads out in the other.
 *
 * ```text
 * h_p = 1 / (s² [1 / (4 k₁ a) + 1 / (4 k₂ a) + d / (k_p π a²)])
 * ```
 *
 * **Range.** Pillars that are small beside their spacing and the panes' thickness.
 *
 * **Source.** Collins and Simko (1998).
 *
 * @param pillars - Their radius a and spacing s in m, and their conductivity k_p in W/mK.
 * @param gap - Its thickness d in m, and the conductivities k₁ and k₂ of the two panes in W/mK.
 * @returns The conductance h_p, in W/m²K of glazing.
 * @category Vacuum glazing
 * @example
 * pillarConductance({ radius: 0.00025, spacing: 0.025 }, { thickness: 0.0002, panes: [1, 1] }); // 0.8
 */
export function pillarConductance(
  pillars: Pillars,
  gap: { readonly thickness: number; readonly panes: readonly number[] },
): number {
  requireObject(pillars, 'pillars', '{ radius: 0.00025, spacing: 0.025 }');
  refuseMisspelt(pillars, ['radius', 'spacing', 'conductivity']);
  const { radius, spacing, conductivity = Infinity } = pillars;
  requireNumber(radius, 'radius', LENGTH);
  requireNumber(spacing, 'spacing', POSITIVE);
  requireNumber(conductivity, 'conductivity', POSITIVE);
  requireObject(gap, 'gap', '{ thickness: 0.0002, panes: [1, 1] }');
  requireNumber(gap.thickness, 'thickness', NOT_NEGATIVE);
  requireList(gap.panes, 'panes', 'a list of the panes’ conductivities in W/mK, such as [1, 1]');
  for (const pane of gap.panes) requireNumber(pane, 'a pane’s conductivity', POSITIVE);
  const resistance = gap.panes.reduce(
    (sum, pane) => sum + 1 / (4 * pane * radius),
    gap.thickness / (conductivity * Math.PI * radius * radius),
  );
  return 1 / (spacing * spacing * resistance);
}
