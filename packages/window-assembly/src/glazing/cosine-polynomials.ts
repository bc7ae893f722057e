import { directionAt, everyDegree, fitCosinePolynomials, type StackProperties } from '@fenestra/optics';
import { requireGlazing } from '../checks.ts';
import type { GlazingPhysics } from './physics.ts';

/**
 * A glazing's solar properties as polynomials in the cosine of the angle of incidence θ, fitted by least squares at
 * every degree.
 *
 * ```text
 * τ(θ) = c₀ + c₁ cos θ + c₂ cos² θ + … + c₅ cos⁵ θ
 * ```
 *
 * **Range.** 0° to 90°, for glazing whose properties depend on that angle alone. Those of slats do not.
 *
 * **Source.** Ferguson and Wright (1984), section 2.2.3.
 *
 * @param glazing - A {@link Glazing}.
 * @returns c₀ to c₅ for the transmittance, each reflectance and each absorptance; `null` outside the range, or without
 *   solar data.
 * @category Centre-of-glass results
 * @example
 * const pane = libraryGlass('clear-3mm');
 * const layers = [pane, { type: 'gap', thickness: 0.0127 }, pane];
 * const glazing = new Glazing({ layers });
 * polynomial(cosinePolynomials(glazing).transmittance, 0.5); // 0.59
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
