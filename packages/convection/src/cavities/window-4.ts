import { NOT_NEGATIVE, requireNumber } from '../checks.ts';
import { requireFlow, type CavityCorrelation } from './correlation.ts';
import { atAnyTilt, outsideTiltedRange } from './inclined.ts';

/**
 * The Nusselt number of an upright cavity that is 40 times as high as wide, by ElSherbiny's fit for that one shape.
 *
 * ```text
 * Nu = [1 + (0.0303 Ra^0.402)^11]^0.091
 * ```
 *
 * **Range.** Ra up to 2·10⁵.
 *
 * **Source.** ElSherbiny (1982), as in Finlayson et al. (1993), equation 8.2.5d.
 *
 * @param rayleigh - The Rayleigh number Ra, on the cavity's width.
 * @returns The Nusselt number Nu: the heat flow over that of conduction alone.
 * @category Nusselt numbers
 * @example
 * elsherbinyAspect40(1e4); // 1.240
 */
export function elsherbinyAspect40(rayleigh: number): number {
  requireNumber(rayleigh, 'rayleigh', NOT_NEGATIVE);
  return (1 + (0.0303 * rayleigh ** 0.402) ** 11) ** 0.091;
}

/**
 * The cavity of the program WINDOW 4.0: {@link elsherbinyAspect40} when upright, extended to other tilts by
 * {@link atAnyTilt}. It takes every aspect ratio as 40.
 *
 * **Range.** Ra up to 2·10⁵, or up to 10⁵ below 60° of tilt, and a true aspect ratio from 20.
 *
 * **Source.** Finlayson et al. (1993), section 8.2.5.
 *
 * @category Cavity correlations
 * @example
 * window4Cavity.nusselt({ rayleigh: 1e4, aspectRatio: 80, tilt: 90 }); // 1.240
 */
export const window4Cavity: CavityCorrelation = {
  name: 'WINDOW 4.0',
  nusselt: (flow) => {
    requireFlow(flow);
    return atAnyTilt({ rayleigh: flow.rayleigh, tilt: flow.tilt, aspectRatio: 40 }, elsherbinyAspect40);
  },
  outOfRange: (flow) => outsideTiltedRange(flow, { rayleigh: 2e5, aspectRatio: 20 }),
};
