import { byTilt } from '../by-tilt.ts';
import { FINITE, requireNumber } from '../checks.ts';
import { requirePlate, SMALLEST_DIFFERENCE, type IndoorFilm } from './film.ts';

/** In W/m²K, at tilts of 0°, 45° … 180°, for a surface colder than the room (Konrad and Larsen 1978). */
const STILL_AIR = [4.0054502, 3.8353502, 3.0415502, 2.2477496, 0.9436496];

/**
 * Natural convection at a window's indoor surface, as the program VISION has it. It depends only on the tilt, and is
 * linear between these values.
 *
 * ```text
 * tilt        0°      45°     90°     135°    180°
 * h, W/m²K    4.005   3.835   3.042   2.248   0.944
 * ```
 *
 * **Range.** Still air, at tilts from 0° to 180°. The values are for a surface colder than the room, and are used for a
 * warmer one too.
 *
 * **Source.** Konrad and Larsen (1978), as in Ferguson and Wright (1984), equation 7.26.
 *
 * @param plate - The window's tilt in degrees. Its height plays no part.
 * @returns A function that gives the convective coefficient h in W/m²K, whatever the temperatures.
 * @function
 * @category Surface films
 * @example
 * visionIndoorFilm({ height: 1, tilt: 90 })(280, 294); // 3.04
 */
export const visionIndoorFilm: IndoorFilm = (plate) => {
  requirePlate(plate);
  const coefficient = byTilt(STILL_AIR, plate.tilt);
  return () => coefficient;
};

/**
 * Natural convection at a window's indoor surface, as the program WINDOW 4.0 has it.
 *
 * ```text
 * h = 1.77 ΔT^(1/4) · h_V(γ) / h_V(90°)
 * ```
 *
 * ΔT is the difference between the surface and the air, and h_V is the table of {@link visionIndoorFilm}. γ is the
 * tilt; a surface warmer than the room takes 180° less the tilt.
 *
 * **Range.** Still air, at tilts from 0° to 180°.
 *
 * **Source.** Finlayson et al. (1993), equation 8.2.5a.
 *
 * @param plate - The window's tilt in degrees. Its height plays no part.
 * @returns A function that takes the temperatures of the surface and of the room's air, in kelvin, and gives the
 *   convective coefficient h in W/m²K.
 * @function
 * @category Surface films
 * @example
 * window4IndoorFilm({ height: 1, tilt: 90 })(278, 294); // 3.54
 */
export const window4IndoorFilm: IndoorFilm = (plate) => {
  requirePlate(plate);
  const [whenCold, whenWarm] = [plate.tilt, 180 - plate.tilt].map(
    (angle) => (1.77 * byTilt(STILL_AIR, angle)) / byTilt(STILL_AIR, 90),
  );
  return (surface, air) => {
    requireNumber(surface, 'surface', FINITE);
    requireNumber(air, 'air', FINITE);
    const difference = Math.max(Math.abs(surface - air), SMALLEST_DIFFERENCE);
    return (surface <= air ? whenCold : whenWarm) * Math.sqrt(Math.sqrt(difference));
  };
};
