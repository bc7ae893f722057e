import { diffuseOfPolynomial, everyDegree, fitCosinePolynomials } from './cosine-polynomial.ts';
import { gaussHemisphere, tenDegreeHemisphere, type HemisphereRule } from './hemisphere.ts';

// Apart from hemisphere.ts, so that a stack alone does not bring the least-squares solver into a bundle.

/** VISION's average of a fitted cosine polynomial. The fit is linear in the values, so it is a set of weights too. */
export function polynomialHemisphere(): HemisphereRule {
  const cosines = everyDegree();
  const units = cosines.map((_, one) => cosines.map((__, other) => Number(one === other)));
  return fitCosinePolynomials(cosines, units).map((fit, at) => ({
    cosine: cosines[at],
    weight: diffuseOfPolynomial(fit),
  }));
}

/** The built-in rules, by the names that design files use. */
export const hemisphereRules: Readonly<Record<string, () => HemisphereRule>> = {
  converged: () => gaussHemisphere,
  'ten-degrees': tenDegreeHemisphere,
  polynomial: polynomialHemisphere,
};
