/**
 * An argument that a correlation cannot take. The message names it, and says what would be right.
 *
 * @category Errors
 */
export class ConvectionError extends Error {
  override readonly name = 'ConvectionError';
}
