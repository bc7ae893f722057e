import { directionAt, everyDegree, fitCosinePolynomials, type StackProperties } from '@fenestra/optics';
import { requireGlazing } from '../checks.ts';
import type { GlazingPhysics } from './physics.ts';

/**
 * The solar properties as fifth-order polynomials in the cosine of incidence, from the constant term up
 * (Ferguson and Wright 1984, section 2.2.3). `null` where they depend on more than that angle, or are unknown.
 */
export function cosinePolynomials(glazing: GlazingPhysics): StackProperties<readonly number[]> | null {
  requireGlazing(glazing);
  const { optics } = glazing;
  if (!optics.band('solar')?.isotropic) return null;
  const cosines = everyDegree();
  const rows = cosines.flatMap((cosine) => optics.solarFrom(directionAt(cosine, 90)) ?? []);
  const values = rows.map((row) => [row.transmittance, row.reflectanceFront, row.reflectanceBack, ...row.absorptances]);
  const [transmittance, reflectanceFront, reflectanceBack, ...absorptances] = fitCosinePolynomials(
    cosines,
    values[0].map((_, column) => values.map((row) => row[column])),
  );
  return { transmittance, reflectanceFront, reflectanceBack, absorptances };
}
