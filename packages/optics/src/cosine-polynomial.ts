import { isList, refuse, requireNumbers } from './checks.ts';
import { Matrix, solve } from 'ml-matrix';
import { OpticsError } from './errors.ts';

const TERMS = 6;

/**
 * Fits a property P, by least squares, with a fifth-order polynomial in the cosine of the angle of incidence θ:
 *
 * ```text
 * P(θ) = c₀ + c₁·cos θ + … + c₅·cos⁵ θ
 * ```
 *
 * **Range.** It needs at least six different angles, and holds only between them.
 *
 * **Source.** Stephenson (1965), as Ferguson and Wright (1984) give it in equation 3.1.
 *
 * @param cosines - The cosines of the angles at which the properties are known.
 * @param series - For each property, its values at those cosines.
 * @returns For each property, the coefficients c₀ to c₅. {@link polynomial} evaluates them.
 * @category Cosine polynomials
 * @example
 * const cosines = [0.1, 0.3, 0.5, 0.7, 0.9, 1];
 * fitCosinePolynomials(cosines, [cosines.map((cosine) => 0.8 * cosine)])[0][1]; // 0.8000
 */
export function fitCosinePolynomials(cosines: readonly number[], series: readonly (readonly number[])[]): number[][] {
  requireNumbers('cosines', cosines);
  if (
    !isList(series) ||
    series.length === 0 ||
    !series.every((values) => isList(values) && values.length === cosines.length)
  )
    refuse('series', `a list of lists, each with a value for each of the ${cosines.length} cosines`, series);
  for (const values of series) requireNumbers('values', values);
  if (new Set(cosines).size < TERMS)
    throw new OpticsError(`A fifth-order polynomial needs at least ${TERMS} different angles.`);
  const powers = new Matrix(cosines.map((cosine) => Array.from({ length: TERMS }, (_, power) => cosine ** power)));
  return solve(powers, new Matrix(series).transpose()).transpose().to2DArray();
}

/**
 * The value for diffuse light of a property that is a polynomial in the cosine of incidence:
 *
 * ```text
 * P = Σₙ 2·cₙ / (n + 2)
 * ```
 *
 * **Range.** Light that comes evenly from the whole hemisphere.
 *
 * **Source.** Ferguson and Wright (1984), equation 4.2.
 *
 * @param coefficients - c₀, c₁ and so on, from the constant term up.
 * @returns The hemispherical average.
 * @category Cosine polynomials
 * @example
 * diffuseOfPolynomial([0, 0.9]); // 0.600
 */
export function diffuseOfPolynomial(coefficients: readonly number[]): number {
  requireNumbers('coefficients', coefficients);
  return coefficients.reduce((sum, coefficient, power) => sum + (2 * coefficient) / (power + 2), 0);
}

/**
 * The cosines of 0°, 1° … 89°, at which VISION fits its polynomials.
 *
 * @category Cosine polynomials
 */
export function everyDegree(): number[] {
  return Array.from({ length: 90 }, (_, degrees) => Math.cos((degrees * Math.PI) / 180));
}
