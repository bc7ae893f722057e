import type { Direction } from '@fenestra/optics';
import { requireDirection } from './errors.ts';
import { withDefaults } from './parameters.ts';
import { SLAT_PARAMETERS } from './slat.ts';

/** A motor's steps, in degrees. Each angle has optics of its own to prepare. */
const STEP = 5;

const RADIANS = Math.PI / 180;

/**
 * The least slat angle ψ, rounded up to 5°, at which flat slats stop a beam:
 *
 * ```text
 * w·sin(ψ + Ω) ≥ s·cos Ω
 * ```
 *
 * Ω is the sun's profile angle: in section for level slats, and in plan for vertical ones.
 *
 * **Range.** Slats that are narrower than their spacing cannot stop a low sun, and are then turned square to it.
 *
 * @param slats - Their width w and spacing s in m, and whether they are vertical.
 * @param sun - The direction to the sun, in the window's axes.
 * @returns The slat angle in degrees.
 * @category Slats
 * @example
 * cutoffAngle({ slatWidth: 0.025, slatSpacing: 0.02 }, { normal: 1, up: 0, right: 0 }); // 55
 */
export function cutoffAngle(
  slats: { readonly slatWidth: number; readonly slatSpacing: number; readonly orientation?: 'horizontal' | 'vertical' },
  sun: Direction,
): number {
  const { slatWidth, slatSpacing, orientation } = withDefaults(SLAT_PARAMETERS, slats);
  requireDirection(sun);
  const profile = Math.atan2(orientation === 'vertical' ? sun.right : sun.up, sun.normal);
  const needed = Math.asin(Math.min(1, (slatSpacing / slatWidth) * Math.cos(profile))) - Math.abs(profile);
  const angle = Math.min(90, STEP * Math.ceil(Math.max(0, needed) / RADIANS / STEP));
  return profile < 0 && angle > 0 ? -angle : angle;
}
