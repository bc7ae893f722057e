import { refuse } from './checks.ts';

/**
 * One point of a Gauss–Legendre rule: its position from 0 to 1, and its weight.
 *
 * @category Internals
 */
export interface GaussPoint {
  readonly position: number;
  readonly weight: number;
}

/**
 * The Gauss–Legendre rule on the interval from 0 to 1: exact for polynomials below degree 2 · `count`.
 *
 * @category Internals
 * @example
 * gaussLegendre(2)[0].position; // 0.2113
 */
export function gaussLegendre(count: number): GaussPoint[] {
  if (!(Number.isInteger(count) && count > 0)) refuse('The count of points', 'a whole number above 0', count);
  return Array.from({ length: count }, (_, index) => {
    let root = Math.cos((Math.PI * (index + 0.75)) / (count + 0.5));
    // Newton's method reaches full precision from this start in four steps.
    for (let step = 0; step < 6; step++) {
      const { value, slope } = legendre(count, root);
      root -= value / slope;
    }
    return { position: (1 - root) / 2, weight: 1 / ((1 - root * root) * legendre(count, root).slope ** 2) };
  });
}

function legendre(degree: number, x: number): { value: number; slope: number } {
  let value = 1;
  let previous = 0;
  for (let n = 1; n <= degree; n++) [value, previous] = [((2 * n - 1) * x * value - (n - 1) * previous) / n, value];
  return { value, slope: (degree * (x * value - previous)) / (x * x - 1) };
}
