/**
 * Layers, temperatures or paths that make no solvable network. The message says which, and what would be right.
 *
 * @category Errors
 */
export class NetworkError extends RangeError {
  override readonly name = 'NetworkError';
}

/**
 * The temperatures did not settle in 2000 iterations. The usual cause is a convective coefficient with a large step in
 * it.
 *
 * @category Errors
 */
export class ConvergenceError extends Error {
  override readonly name = 'ConvergenceError';
}
