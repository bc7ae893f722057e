import { requireNumber } from './checks.ts';

/**
 * Planck's law: the spectrum that a black body emits, for use as the source of a weighting.
 *
 * ```text
 * E(λ) = 2π·C₁ / (λ⁵·[exp(C₂ / (λ·T)) − 1])
 * C₁ = 0.59544·10⁸ W·µm⁴/m², C₂ = 14388 µm·K
 * ```
 *
 * **Range.** Any wavelength λ and temperature T above 0.
 *
 * **Source.** Finlayson et al. (1993), Table 3.1.
 *
 * @param temperature - In kelvin.
 * @returns A function from the wavelength in µm to the emissive power in W/m²µm.
 * @category Sources and detectors
 * @example
 * blackbody(300)(10); // 31.2 W/m²µm
 */
export function blackbody(temperature: number): (wavelength: number) => number {
  requireNumber('The temperature', temperature, 'a number above 0, in kelvin', Number.MIN_VALUE);
  return (wavelength) => {
    requireNumber('The wavelength', wavelength, 'a number above 0, in µm', Number.MIN_VALUE);
    return (2 * Math.PI * 0.59544e8) / (wavelength ** 5 * Math.expm1(14388 / (wavelength * temperature)));
  };
}

/**
 * An action spectrum that falls exponentially with the wavelength λ, as the fading of materials does. Use it as the
 * detector of a weighting.
 *
 * ```text
 * D(λ) = exp(intercept − slope·λ)
 * ```
 *
 * **Range.** The formula has no limits of its own; the weighting sets them.
 *
 * **Source.** The damage function of CIE 89/3 has an intercept of 3.6 and a slope of 12, from 0.3 to 0.7 µm.
 *
 * @param intercept - A pure number. It scales the curve, and so does not change an average.
 * @param slope - In 1/µm.
 * @returns A function from the wavelength in µm to the relative damage.
 * @category Sources and detectors
 * @example
 * exponentialAction(3.6, 12)(0.4); // 0.301
 */
export function exponentialAction(intercept: number, slope: number): (wavelength: number) => number {
  requireNumber('The intercept', intercept);
  requireNumber('The slope', slope);
  return (wavelength) => {
    requireNumber('The wavelength', wavelength, 'a number, in µm');
    return Math.exp(intercept - slope * wavelength);
  };
}

/**
 * Krochmann's damage factor: how strongly light of a wavelength λ, in µm, fades materials. Only its ratios matter.
 *
 * ```text
 * D(λ) = exp(12.28 − 25.56·λ)
 * ```
 *
 * **Range.** 0.3 to 0.5 µm. The function does not cut off there by itself; the weighting sets the limits.
 *
 * **Source.** Krochmann (1978), as Wright (1998) gives it in equation 23.
 *
 * @category Sources and detectors
 * @example
 * krochmann(0.4) / krochmann(0.3); // 0.078
 */
export const krochmann: (wavelength: number) => number = /* @__PURE__ */ exponentialAction(12.28, 25.56);
