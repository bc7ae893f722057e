import { isList, isObject, refuse, requireNumber, requireNumbers } from './checks.ts';
import { SpectrumError } from './errors.ts';

/**
 * An average as a sum: the wavelengths at which a property is needed, and the weight of each.
 *
 * @category Integration
 */
export interface Quadrature {
  /** Rising, in µm. */
  readonly wavelengths: readonly number[];
  /** They sum to 1. */
  readonly weights: readonly number[];
  /** The sum of the weights before they were normalised. */
  readonly total: number;
}

/**
 * The sum of each value times its weight.
 *
 * @param quadrature - The weights, as {@link quadratureFor} gives them.
 * @param values - A property at each of the quadrature's wavelengths.
 * @category Integration
 * @example
 * weightedMean({ weights: [0.25, 0.75] }, [0.8, 0.4]); // 0.50
 */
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

/**
 * The share of an average's weight that lies between two wavelengths, both included.
 *
 * @param quadrature - The wavelengths and weights, as {@link quadratureFor} gives them.
 * @param minimum - In µm.
 * @param maximum - In µm.
 * @returns From 0 to 1.
 * @category Integration
 * @example
 * shareWithin(quadratureFor(nfrc300.solar, []), 0.38, 0.78); // 0.51 of sunlight is visible
 */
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
