import { requireRecords } from './checks.ts';
import { OpticsError } from './errors.ts';

/** One sheet of a laminate. */
export interface Ply {
  /** In m. */
  readonly thickness: number;
  /** In W/mK. */
  readonly conductivity: number;
}

/**
 * The conductivity (W/mK) of plies in series (Finlayson et al. 1993, equation 3.4).
 *
 * @example
 * const glass = { thickness: 0.003, conductivity: 1 };
 * laminateConductivity([glass, { thickness: 0.00076, conductivity: 0.212 }, glass]); // 0.705
 */
export function laminateConductivity(plies: readonly Ply[]): number {
  requireRecords('The plies', plies, ['thickness', 'conductivity']);
  if (!plies.every(({ thickness, conductivity }) => thickness > 0 && conductivity > 0)) {
    throw new OpticsError('Each ply of a laminate needs a thickness and a conductivity above 0.');
  }
  const thickness = plies.reduce((sum, ply) => sum + ply.thickness, 0);
  return thickness / plies.reduce((sum, ply) => sum + ply.thickness / ply.conductivity, 0);
}
