import { NOT_NEGATIVE, requireNumber } from '../checks.ts';
import type { CavityCorrelation } from './correlation.ts';
import { atAnyTilt, outsideTiltedRange } from './inclined.ts';

/**
 * The Nusselt number of a tall upright cavity by Shewen's correlation, which does not depend on the aspect ratio.
 *
 * ```text
 * Nu = √(1 + [0.0665 Ra^(1/3) / (1 + (9000 / Ra)^1.4)]²)
 * ```
 *
 * **Range.** Ra up to 10⁶, in a cavity at least 40 times as high as wide.
 *
 * **Source.** Shewen, Hollands and Raithby (1996), as in Collins, Tasnim and Wright, equation 6.
 *
 * @param rayleigh - The Rayleigh number Ra, on the cavity's width.
 * @returns The Nusselt number Nu: the heat flow over that of conduction alone.
 * @category Nusselt numbers
 * @example
 * shewen(1e4); // 1.26
 */
export function shewen(rayleigh: number): number {
  requireNumber(rayleigh, 'rayleigh', NOT_NEGATIVE);
  return Math.hypot(1, (0.0665 * Math.cbrt(rayleigh)) / (1 + (9000 / rayleigh) ** 1.4));
}

/**
 * A tall cavity: {@link shewen} when upright, extended to other tilts by {@link atAnyTilt}.
 *
 * **Range.** Ra up to 10⁶ and an aspect ratio from 40. Below 60° of tilt, Ra up to 10⁵ and an aspect ratio from 20.
 *
 * **Source.** Shewen, Hollands and Raithby (1996).
 *
 * @category Cavity correlations
 * @example
 * shewenCavity.nusselt({ rayleigh: 1e4, aspectRatio: 80, tilt: 90 }); // 1.26
 */
export const shewenCavity: CavityCorrelation = {
  name: 'Shewen',
  nusselt: (flow) => atAnyTilt(flow, shewen),
  outOfRange: (flow) => outsideTiltedRange(flow, { rayleigh: 1e6, aspectRatio: 40 }),
};
