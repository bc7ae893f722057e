import { refuse } from '../checks.ts';
import { requireWind, type OutdoorFilm } from './film.ts';

/**
 * Forced convection at a window's outdoor surface, as the programs VISION and WINDOW 4.0 have it.
 *
 * ```text
 * h = 8.07 v^0.605                  windward, v > 2 m/s
 *     12.27                         windward, v ≤ 2 m/s
 *     18.64 (0.3 + 0.05 v)^0.605    leeward
 * ```
 *
 * **Range.** It is used at any tilt and any speed.
 *
 * **Source.** Lokmanhekim (1975), as in Finlayson et al. (1993), equations 8.2.5b and 8.2.5c.
 *
 * @param wind - The wind's speed v in m/s, and whether it blows towards the window.
 * @returns The convective coefficient h, in W/m²K.
 * @function
 * @category Surface films
 * @example
 * lokmanhekimOutdoorFilm({ speed: 6.7, windward: true }); // 25.5
 */
export const lokmanhekimOutdoorFilm: OutdoorFilm = (wind) => {
  requireWind(wind);
  const { speed, windward } = wind;
  if (typeof windward !== 'boolean') refuse(windward, 'windward', 'true or false');
  if (!windward) return 18.64 * (0.3 + 0.05 * speed) ** 0.605;
  return speed > 2 ? 8.07 * speed ** 0.605 : 12.27;
};
