/**
 * A shade that cannot be built. Its message is about the key that it names.
 *
 * @category Errors
 */
export class ShadeError extends Error {
  override readonly name = 'ShadeError';
  /** The key of the description that is at fault, or an empty text if the fault is the whole description's. */
  readonly key: string;
  /** The message without the key. */
  readonly reason: string;

  constructor(key: string, reason: string) {
    super(key ? `${key}: ${reason}` : reason);
    this.key = key;
    this.reason = reason;
  }
}

/**
 * A length in m as words for a message.
 *
 * @category Internals
 * @example
 * millimetres(0.0127); // '12.7 mm'
 */
export function millimetres(length: number): string {
  requireNumber(length, 'length');
  return `${Number((1000 * length).toPrecision(4))} mm`;
}

/** Whatever a caller gave, for a message. */
export function shown(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return String(value);
  return Array.isArray(value) ? 'a list' : typeof value === 'function' ? 'a function' : 'an object';
}

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** @param wanted - What would be right, as a clause. */
export function requireObject(value: unknown, key: string, wanted: string): void {
  if (!isObject(value)) throw new ShadeError(key, `${key ? '' : 'The argument '}is ${shown(value)}; ${wanted}.`);
}

export function requireNumber(value: unknown, key: string): void {
  if (!Number.isFinite(value)) throw new ShadeError(key, `is ${shown(value)}, but must be a number.`);
}

export function requireDirection(sun: unknown): void {
  if (isObject(sun) && [sun.normal, sun.up, sun.right].every(Number.isFinite)) return;
  throw new ShadeError('sun', 'must be { normal, up, right }; directionOf in @fenestra/optics makes one from angles.');
}

export function requireAmong(value: unknown, names: readonly string[], key: string): void {
  if (!names.includes(value as string))
    throw new ShadeError(key, `is ${shown(value)}, but must be one of ${names.join(', ')}.`);
}
