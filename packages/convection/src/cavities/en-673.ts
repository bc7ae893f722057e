import { byTilt } from '../by-tilt.ts';
import { requireFlow, type CavityCorrelation, type CavityFlow } from './correlation.ts';

/**
 * The Nusselt number of a cavity at any tilt, by the European standard for declared U values.
 *
 * ```text
 * Nu = max(1, C Ra^n)
 *
 * tilt    C       n
 *  0°     0.16    0.28
 * 45°     0.10    0.31
 * 90°     0.035   0.38
 * ```
 *
 * C and n are interpolated linearly in the tilt. Heat that flows down at all only conducts, so Nu steps to 1 past 90°.
 *
 * **Range.** No range is checked.
 *
 * **Source.** EN 673:2011, section 5.4.
 *
 * @param flow - The Rayleigh number Ra on the cavity's width, and the tilt in degrees, where 0 is heated from below.
 * @returns The Nusselt number Nu: the heat flow over that of conduction alone.
 * @category Nusselt numbers
 * @example
 * en673({ rayleigh: 1e4, tilt: 90 }); // 1.159
 */
export function en673(flow: Pick<CavityFlow, 'rayleigh' | 'tilt'>): number {
  requireFlow(flow);
  const { rayleigh, tilt } = flow;
  return tilt > 90 ? 1 : Math.max(1, byTilt([0.16, 0.1, 0.035], tilt) * rayleigh ** byTilt([0.28, 0.31, 0.38], tilt));
}

/**
 * EN 673's cavity, which is {@link en673} at every tilt. It gives no warnings.
 *
 * @category Cavity correlations
 * @example
 * en673Cavity.nusselt({ rayleigh: 1e4, aspectRatio: 80, tilt: 90 }); // 1.159
 */
export const en673Cavity: CavityCorrelation = { name: 'EN 673', nusselt: en673 };
