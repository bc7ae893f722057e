export { millimetres } from '@fenestra/shading-devices';

/**
 * The keys that lead to a value in a description, such as `['layers', 1, 'gas']`.
 *
 * @category Errors
 */
export type KeyPath = readonly (string | number)[];

/**
 * A glazing system or window that cannot be built, or an argument of the wrong kind. The message begins with the key
 * at fault, such as `layers[1].thickness`, and says what would be right.
 *
 * @category Errors
 */
export class AssemblyError extends Error {
  override readonly name = 'AssemblyError';
  /** The message without the path. */
  readonly reason: string;
  /** The part of the description at fault. */
  readonly path: KeyPath;

  constructor(reason: string, path: KeyPath = []) {
    const place = formatPath(path);
    super(place ? `${place}: ${reason}` : reason);
    this.reason = reason;
    this.path = path;
  }
}

/**
 * A path as a person would write it, and as an {@link AssemblyError}'s message begins.
 *
 * @category Errors
 * @example
 * formatPath(['layers', 1, 'gas']); // 'layers[1].gas'
 */
export function formatPath(path: KeyPath): string {
  const isList: boolean = Array.isArray(path);
  if (!isList) throw new AssemblyError('must be a list of keys, such as ["layers", 1].', ['path']);
  return path.map((key, at) => (typeof key === 'number' ? `[${key}]` : at === 0 ? key : `.${key}`)).join('');
}
