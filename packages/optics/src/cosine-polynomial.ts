import { isList, refuse, requireNumbers } from './checks.ts';
import { Matrix, solve } from 'ml-matrix';
import { OpticsError } from './errors.ts';

const TERMS = 6;

/**
 * The least-squares fifth-order polynomial in the cosine of incidence (Stephenson 1965; Ferguson and Wright 1984,
 * equation 3.1), from the constant term up: one for each series of values at the given cosines.
 *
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

/** The hemispherical average of a cosine polynomial (Ferguson and Wright 1984, equation 4.2). */
export function diffuseOfPolynomial(coefficients: readonly number[]): number {
  requireNumbers('coefficients', coefficients);
  return coefficients.reduce((sum, coefficient, power) => sum + (2 * coefficient) / (power + 2), 0);
}

/** The cosines of 0°, 1° … 89°, at which VISION fits its polynomials. */
export function everyDegree(): number[] {
  return Array.from({ length: 90 }, (_, degrees) => Math.cos((degrees * Math.PI) / 180));
}
