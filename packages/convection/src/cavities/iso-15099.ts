import { NOT_NEGATIVE, POSITIVE, requireNumber } from '../checks.ts';
import { power } from '../rayleigh.ts';
import type { CavityCorrelation } from './correlation.ts';
import { atAnyTilt, outsideTiltedRange, shortCavity } from './inclined.ts';

/**
 * The Nusselt number of an upright cavity by Wright's correlation, which ISO 15099 and the NFRC use.
 *
 * ```text
 * Nu  = max(Nu₁, Nu₂)
 * Nu₁ = 1 + 1.7596678·10⁻¹⁰ Ra^2.2984755    Ra ≤ 10⁴
 *       0.028154 Ra^0.4134                  10⁴ < Ra ≤ 5·10⁴
 *       0.0673838 Ra^(1/3)                  Ra > 5·10⁴
 * Nu₂ = 0.242 (Ra / A)^0.272
 * ```
 *
 * **Range.** It is used without a warning for Ra up to 2·10⁷ and A from 5. As published it steps by about 0.6% at Ra =
 * 10⁴ and at 5·10⁴.
 *
 * **Source.** Wright (1996), as ISO 15099 has it in section 5.3.3.
 *
 * @param rayleigh - The Rayleigh number Ra, on the cavity's width.
 * @param aspectRatio - The aspect ratio A: the cavity's height over its width.
 * @returns The Nusselt number Nu: the heat flow over that of conduction alone.
 * @category Nusselt numbers
 * @example
 * wright(2e4, 80); // 1.689
 */
export function wright(rayleigh: number, aspectRatio: number): number {
  requireNumber(rayleigh, 'rayleigh', NOT_NEGATIVE);
  requireNumber(aspectRatio, 'aspectRatio', POSITIVE);
  const tall =
    rayleigh > 5e4
      ? 0.0673838 * Math.cbrt(rayleigh)
      : rayleigh > 1e4
        ? 0.028154 * power(rayleigh, 0.4134)
        : 1 + 1.7596678e-10 * power(rayleigh, 2.2984755);
  return Math.max(tall, shortCavity(rayleigh, aspectRatio));
}

/**
 * ISO 15099's cavity, and the default: {@link wright} when upright, extended to other tilts by {@link atAnyTilt}.
 *
 * **Range.** Ra up to 2·10⁷ and an aspect ratio from 5. Below 60° of tilt, Ra up to 10⁵ and an aspect ratio from 20.
 *
 * **Source.** ISO 15099, section 5.3.3.
 *
 * @category Cavity correlations
 * @example
 * iso15099Cavity.nusselt({ rayleigh: 2e4, aspectRatio: 80, tilt: 90 }); // 1.689
 */
export const iso15099Cavity: CavityCorrelation = {
  name: 'ISO 15099',
  nusselt: (flow) => atAnyTilt(flow, wright),
  outOfRange: outsideTiltedRange,
};
