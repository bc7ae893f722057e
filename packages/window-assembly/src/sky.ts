import { STEFAN_BOLTZMANN } from '@fenestra/thermal-solver';
import { FROM_ZERO, isObject, NO_PATH, refuse, requireKelvin, requireNumber, requireWithin, SHARE } from './checks.ts';

/**
 * The long-wave radiation that the sky sends to a level surface, in W/m²: Swinbank's (1963) for the clear part, and a
 * black body at the air's temperature for the clouds (Ferguson and Wright 1984, equations 7.9 to 7.12).
 *
 * @param airTemperature - In kelvin.
 * @param cloudCover - From 0 to 1.
 * @example
 * swinbank(273.15, 0); // 220.5
 */
export function swinbank(airTemperature: number, cloudCover: number): number {
  requireKelvin(airTemperature, NO_PATH, 'airTemperature');
  requireWithin(cloudCover, SHARE, NO_PATH, 'cloudCover');
  const square = airTemperature * airTemperature;
  return square * square * ((1 - cloudCover) * 5.31e-13 * square + cloudCover * STEFAN_BOLTZMANN);
}

/** The sky over a window. */
export interface SkyView {
  /** Long-wave radiation on a level surface, in W/m². */
  readonly skyRadiation: number;
  /** In kelvin; the ground is at this temperature too. */
  readonly airTemperature: number;
  /** In degrees: 0 faces up. */
  readonly tilt: number;
}

/** The radiant temperature (K) of the sky and ground together (Ferguson and Wright 1984, equations 7.9 and 7.10). */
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
