import { NOT_NEGATIVE, POSITIVE, requireNumber } from '../checks.ts';
import type { CavityCorrelation } from './correlation.ts';
import { atAnyTilt, outsideTiltedRange, shortCavity } from './inclined.ts';

/**
 * The Nusselt number of an upright cavity by ElSherbiny's correlation, which takes the largest of three regimes.
 *
 * ```text
 * Nu  = max(Nu₁, Nu₂, Nu₃)
 * Nu₁ = 0.0605 Ra^(1/3)
 * Nu₂ = (1 + [0.104 Ra^0.293 / (1 + (6310 / Ra)^1.36)]³)^(1/3)
 * Nu₃ = 0.242 (Ra / A)^0.272
 * ```
 *
 * **Range.** Ra up to 2·10⁷, and A from 5 to 110.
 *
 * **Source.** ElSherbiny, Raithby and Hollands (1982), as in Ferguson and Wright (1984), equations 7.15 to 7.18.
 *
 * @param rayleigh - The Rayleigh number Ra, on the cavity's width.
 * @param aspectRatio - The aspect ratio A: the cavity's height over its width.
 * @returns The Nusselt number Nu: the heat flow over that of conduction alone.
 * @category Nusselt numbers
 * @example
 * elsherbiny(1e4, 80); // 1.303
 */
export function elsherbiny(rayleigh: number, aspectRatio: number): number {
  requireNumber(rayleigh, 'rayleigh', NOT_NEGATIVE);
  requireNumber(aspectRatio, 'aspectRatio', POSITIVE);
  const laminar = Math.cbrt(1 + ((0.104 * rayleigh ** 0.293) / (1 + (6310 / rayleigh) ** 1.36)) ** 3);
  return Math.max(0.0605 * Math.cbrt(rayleigh), laminar, shortCavity(rayleigh, aspectRatio));
}

/**
 * The cavity of the program VISION: {@link elsherbiny} when upright, extended to other tilts by {@link atAnyTilt}.
 *
 * **Range.** Ra up to 2·10⁷ and an aspect ratio from 5. Below 60° of tilt, Ra up to 10⁵ and an aspect ratio from 20.
 *
 * **Source.** Ferguson and Wright (1984), equations 7.15 to 7.25.
 *
 * @category Cavity correlations
 * @example
 * elsherbinyCavity.nusselt({ rayleigh: 1e4, aspectRatio: 80, tilt: 90 }); // 1.303
 */
export const elsherbinyCavity: CavityCorrelation = {
  name: 'ElSherbiny',
  nusselt: (flow) => atAnyTilt(flow, elsherbiny),
  outOfRange: outsideTiltedRange,
};
