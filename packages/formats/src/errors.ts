/**
 * Where in the input a fault lies.
 *
 * @category Errors
 */
export interface Place {
  /** The file's name, as it was given. */
  readonly file?: string;
  /** Counted from 1. */
  readonly line?: number;
  /** A path such as `layers[1].thickness`. */
  readonly key?: string;
}

/**
 * Input that cannot be read, or an argument of the wrong kind. The message starts with the place, and says what would be
 * right: `double.yaml, line 3, layers[1].gas: unknown gas "argn"; did you mean "argon"?`
 *
 * @category Errors
 */
export class FormatError extends Error {
  override readonly name: string = 'FormatError';
  /** The message without the place. */
  readonly reason: string;
  /** The file, line and key, as far as they are known. */
  readonly place: Place;

  constructor(reason: string, place: Place = {}) {
    // The copy is for a caller who gives null.
    super(located(reason, { ...place }));
    this.reason = reason;
    this.place = place;
  }
}

/** A message with its place in front: `design.yaml, line 7, layers[1].gas: …`. */
export function located(message: string, { file, line, key }: Place): string {
  const parts = [file, line === undefined ? undefined : `line ${line}`, key].filter(Boolean);
  return parts.length > 0 ? `${parts.join(', ')}: ${message}` : message;
}
