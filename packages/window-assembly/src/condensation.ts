import { NO_PATH, refuse, requireKelvin } from './checks.ts';

/**
 * The saturation pressure of water vapour in Pa, over ice below 0 °C
 * (Hyland and Wexler 1983, as in the ASHRAE Handbook; Finlayson et al. 1993, equation 8.3a).
 *
 * @param temperature - In kelvin, from 173 to 473.
 * @example
 * saturationPressure(293.15); // 2339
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
 * The relative humidity at which water condenses on a surface (Finlayson et al. 1993, equation 8.3b);
 * 1 where the surface is no colder than the air. Temperatures are in kelvin.
 */
export function condensationHumidity(surface: number, air: number): number {
  requireKelvin(surface, NO_PATH, 'surface');
  requireKelvin(air, NO_PATH, 'air');
  return surface >= air ? 1 : hylandWexler(surface) / hylandWexler(air);
}
