/**
 * Thrown for a spectrum or a weighting that cannot be used, and for an argument of the wrong kind.
 *
 * @category Errors
 */
export class SpectrumError extends Error {
  override readonly name = 'SpectrumError';
}
