import { weatherChecks as check } from '../checks.ts';
import type { Sun } from './position.ts';

/**
 * The share of the global solar radiation that is diffuse, for weather that records only the global.
 *
 * ```text
 * I_d / I_g = 1 − 0.248857 k_t          k_t < 0.35
 *             1.55699 − 1.840127 k_t    0.35 ≤ k_t ≤ 0.75
 *             0.1769                    k_t > 0.75
 * ```
 *
 * **Range.** Hourly means on a level surface, with k_t from 0 to 1.
 *
 * **Source.** Orgill and Hollands (1977), as in Ferguson and Wright (1984), equation 5.6.
 *
 * @param clearness - The clearness index k_t: the global radiation over that on a level surface outside the atmosphere.
 * @returns The diffuse radiation I_d over the global I_g.
 * @category Sky models
 * @example
 * orgillHollands(0.5); // 0.637
 */
export function orgillHollands(clearness: number): number {
  check.number(clearness, 'clearness');
  if (clearness < 0.35) return 1 - 0.248857 * clearness;
  return clearness > 0.75 ? 0.1769 : 1.55699 - 1.840127 * clearness;
}

/** The sine of 3°. Any lower, dividing by the sun's height would turn small errors into a strong beam. */
const LOWEST_SUN = 0.052335956242943835;

/** The diffuse part of global radiation, and the beam on a surface that faces the sun, in W/m². */
export function splitGlobal(global: number, sun: Sun): { beamNormal: number; diffuse: number } {
  if (sun.up < LOWEST_SUN) return { beamNormal: 0, diffuse: global };
  const beamNormal = Math.min(
    sun.extraterrestrial,
    (global * (1 - orgillHollands(global / (sun.extraterrestrial * sun.up)))) / sun.up,
  );
  return { beamNormal, diffuse: global - beamNormal * sun.up };
}
