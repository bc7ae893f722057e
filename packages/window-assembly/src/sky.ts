import { STEFAN_BOLTZMANN } from '@fenestra/thermal-solver';
import { FROM_ZERO, isObject, NO_PATH, refuse, requireKelvin, requireNumber, requireWithin, SHARE } from './checks.ts';

/**
 * The long-wave radiation that the sky sends to a horizontal surface. The clear part of the sky follows Swinbank's
 * fit, and the clouds are a black body at the air's temperature.
 *
 * ```text
 * R = (1 − c) · 5.31×10⁻¹³ · T⁶ + c · σ · T⁴
 * ```
 *
 * **Range.** Outdoor air temperatures. The fit takes no account of humidity.
 *
 * **Source.** Swinbank (1963), as in Ferguson and Wright (1984), equations 7.9 to 7.12.
 *
 * @param airTemperature - T, in kelvin.
 * @param cloudCover - c, from 0 for a clear sky to 1.
 * @returns R, in W/m².
 * @category Conditions and sky
 * @example
 * swinbank(273.15, 0); // 220.5 W/m²
 */
export function swinbank(airTemperature: number, cloudCover: number): number {
  requireKelvin(airTemperature, NO_PATH, 'airTemperature');
  requireWithin(cloudCover, SHARE, NO_PATH, 'cloudCover');
  const square = airTemperature * airTemperature;
  return square * square * ((1 - cloudCover) * 5.31e-13 * square + cloudCover * STEFAN_BOLTZMANN);
}

/**
 * The sky over a window.
 *
 * @category Conditions and sky
 */
export interface SkyView {
  /** Long-wave radiation on a level surface, in W/m². */
  readonly skyRadiation: number;
  /** In kelvin; the ground is at this temperature too. */
  readonly airTemperature: number;
  /** In degrees: 0 faces up. */
  readonly tilt: number;
}

/**
 * The temperature of the black body that would send a window the same radiation as the sky and the ground together.
 * The ground is black, and at the air's temperature.
 *
 * ```text
 * T_r⁴ = F · R / σ + (1 − F) · T⁴        F = (1 + cos γ) / 2
 * ```
 *
 * **Range.** Any tilt, with an open horizon.
 *
 * **Source.** Ferguson and Wright (1984), equations 7.9 and 7.10.
 *
 * @param view - The sky's radiation R in W/m², the air temperature T in kelvin, and the tilt γ in degrees.
 * @returns T_r, in kelvin.
 * @category Conditions and sky
 * @example
 * outdoorRadiantTemperature({ skyRadiation: 220.5, airTemperature: 273.15, tilt: 90 }); // 262.2 K
 */
export function outdoorRadiantTemperature(view: SkyView): number {
  if (!isObject(view)) refuse(view, 'an object with skyRadiation, airTemperature, tilt', ['view']);
  const { skyRadiation, airTemperature, tilt } = view;
  requireWithin(skyRadiation, FROM_ZERO, NO_PATH, 'skyRadiation');
  requireKelvin(airTemperature, NO_PATH, 'airTemperature');
  requireNumber(tilt, NO_PATH, 'tilt');
  const sky = (1 + Math.cos((tilt * Math.PI) / 180)) / 2;
  const square = airTemperature * airTemperature;
  return Math.sqrt(Math.sqrt((sky * skyRadiation) / STEFAN_BOLTZMANN + (1 - sky) * square * square));
}
