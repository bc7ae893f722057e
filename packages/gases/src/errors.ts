/**
 * Thrown for a gas, a mixture or a state that cannot exist, and for an argument of the wrong kind.
 *
 * @category Errors
 */
export class GasError extends Error {
  override readonly name = 'GasError';
}
