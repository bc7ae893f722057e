import { NO_PATH, refuse, requireKelvin } from './checks.ts';

/**
 * The saturation pressure of water vapour, over ice below 0 °C and over water above.
 *
 * ```text
 * ice:    ln p = −5674.5359/T + 6.3925247 − 9.677843×10⁻³ T + 6.2215701×10⁻⁷ T²
 *                + 2.0747825×10⁻⁹ T³ − 9.484024×10⁻¹³ T⁴ + 4.1635019 ln T
 * water:  ln p = −5800.2206/T + 1.3914993 − 4.8640239×10⁻² T + 4.1764768×10⁻⁵ T²
 *                − 1.4452093×10⁻⁸ T³ + 6.5459673 ln T
 * ```
 *
 * **Range.** 173 to 473 K. A figure of 100 or less is taken to be in degrees Celsius, and is refused.
 *
 * **Source.** Hyland and Wexler (1983), as in the ASHRAE Handbook; Finlayson et al. (1993), equation 8.3a.
 *
 * @param temperature - T, in kelvin.
 * @returns p, in Pa.
 * @category Condensation
 * @example
 * saturationPressure(293.15); // 2339 Pa
 */
export function saturationPressure(temperature: number): number {
  requireKelvin(temperature, NO_PATH, 'temperature');
  // No weather is this cold, so the figure is in degrees Celsius.
  if (temperature <= 100) refuse(temperature, 'in kelvin, such as 293.15', ['temperature']);
  return hylandWexler(temperature);
}

function hylandWexler(t: number): number {
  return Math.exp(
    t < 273.15
      ? -5674.5359 / t +
          6.3925247 +
          t * (-9.677843e-3 + t * (6.2215701e-7 + t * (2.0747825e-9 - t * 9.484024e-13))) +
          4.1635019 * Math.log(t)
      : -5800.2206 / t +
          1.3914993 +
          t * (-4.8640239e-2 + t * (4.1764768e-5 - t * 1.4452093e-8)) +
          6.5459673 * Math.log(t),
  );
}

/**
 * The relative humidity of the air at which water begins to condense on a surface.
 *
 * ```text
 * φ = p(T_surface) / p(T_air)
 * ```
 *
 * p is the {@link saturationPressure}, so below 0 °C this is the onset of frost.
 *
 * **Range.** 173 to 473 K.
 *
 * **Source.** Finlayson et al. (1993), equation 8.3b.
 *
 * @param surface - The surface's temperature, in kelvin.
 * @param air - The air's temperature, in kelvin.
 * @returns φ, from 0 to 1. It is 1 where the surface is no colder than the air.
 * @category Condensation
 * @example
 * condensationHumidity(283.15, 293.15); // 0.525
 */
export function condensationHumidity(surface: number, air: number): number {
  requireKelvin(surface, NO_PATH, 'surface');
  requireKelvin(air, NO_PATH, 'air');
  return surface >= air ? 1 : hylandWexler(surface) / hylandWexler(air);
}
