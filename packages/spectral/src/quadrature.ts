import { isList, isObject, refuse, requireNumber, requireNumbers } from './checks.ts';
import { SpectrumError } from './errors.ts';

/** Where to evaluate a property and what each value counts for. */
export interface Quadrature {
  /** Rising, in µm. */
  readonly wavelengths: readonly number[];
  /** They sum to 1. */
  readonly weights: readonly number[];
  /** The sum of the weights before they were normalised. */
  readonly total: number;
}

/** The weighted mean of values given at a quadrature's wavelengths. */
export function weightedMean(quadrature: { readonly weights: ArrayLike<number> }, values: ArrayLike<number>): number {
  if (!(isObject(quadrature) && isList(quadrature.weights))) refuseQuadrature(quadrature);
  const { weights } = quadrature;
  if (!isList(values) || values.length !== weights.length)
    refuse('The values', `a list of ${weights.length} numbers, one for each weight`, values);
  let sum = 0;
  for (let index = 0; index < weights.length; index++) sum += weights[index] * values[index];
  if (Number.isNaN(sum)) {
    requireNumbers('weights', weights);
    requireNumbers('values', values);
  }
  return sum;
}

/** The share of a quadrature's weight that lies from `minimum` to `maximum` (µm). */
export function shareWithin(
  quadrature: Pick<Quadrature, 'wavelengths' | 'weights'>,
  minimum: number,
  maximum: number,
): number {
  if (!(isObject(quadrature) && isList(quadrature.wavelengths) && isList(quadrature.weights)))
    refuseQuadrature(quadrature);
  requireNumber('minimum', minimum, 'a wavelength in µm', -Infinity, Infinity);
  requireNumber('maximum', maximum, 'a wavelength in µm', -Infinity, Infinity);
  const { wavelengths, weights } = quadrature;
  let share = 0;
  for (let index = 0; index < weights.length; index++) {
    if (wavelengths[index] >= minimum && wavelengths[index] <= maximum) share += weights[index];
  }
  return share;
}

export function normalise(wavelengths: readonly number[], weights: readonly number[]): Quadrature {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (!(total > 0 && Number.isFinite(total))) {
    throw new SpectrumError(
      'The weighting has no weight between its limits; check the limits and the wavelength unit.',
    );
  }
  return { wavelengths, weights: weights.map((weight) => weight / total), total };
}

function refuseQuadrature(given: unknown): never {
  refuse('The quadrature', '{ wavelengths, weights }, as quadratureFor gives it', given);
}
