/**
 * Thrown for optical data or a geometry that no real layer could have, and for an argument of the wrong kind.
 *
 * @category Errors
 */
export class OpticsError extends Error {
  override readonly name = 'OpticsError';
}
