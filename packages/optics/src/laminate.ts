import { requireRecords } from './checks.ts';
import { OpticsError } from './errors.ts';

/**
 * One sheet or interlayer of a laminate.
 *
 * @category Glass products
 */
export interface Ply {
  /** In m. */
  readonly thickness: number;
  /** In W/mK. */
  readonly conductivity: number;
}

/**
 * The effective conductivity k of a laminate, whose plies of thickness dᵢ and conductivity kᵢ conduct in series:
 *
 * ```text
 * k = Σ dᵢ / Σ (dᵢ / kᵢ)
 * ```
 *
 * **Range.** One ply or more, each with a thickness and a conductivity above 0.
 *
 * **Source.** Finlayson et al. (1993), equation 3.4.
 *
 * @param plies - Thicknesses in m and conductivities in W/mK.
 * @returns In W/mK.
 * @category Glass products
 * @example
 * const glass = { thickness: 0.003, conductivity: 1 };
 * laminateConductivity([glass, { thickness: 0.00076, conductivity: 0.212 }, glass]); // 0.705 W/mK
 */
export function laminateConductivity(plies: readonly Ply[]): number {
  requireRecords('The plies', plies, ['thickness', 'conductivity']);
  if (!plies.every(({ thickness, conductivity }) => thickness > 0 && conductivity > 0)) {
    throw new OpticsError('Each ply of a laminate needs a thickness and a conductivity above 0.');
  }
  const thickness = plies.reduce((sum, ply) => sum + ply.thickness, 0);
  return thickness / plies.reduce((sum, ply) => sum + ply.thickness / ply.conductivity, 0);
}
