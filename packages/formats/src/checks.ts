import { FormatError } from './errors.ts';

/** What a caller gave, in a few words. */
export function described(value: unknown): string {
  if (typeof value === 'string')
    return `the text ${JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind !== 'Object') return `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind}`;
  const keys = Object.keys(value);
  return keys.length === 0
    ? 'an empty object'
    : `an object with ${keys.slice(0, 4).join(', ')}${keys.length > 4 ? ', …' : ''}`;
}

/** Refuses an argument: `what` must be `wanted`, and is not. */
export function refuseArgument(what: string, wanted: string, given: unknown, advice = ''): never {
  throw new FormatError(`${what} must be ${wanted}, not ${described(given)}.${advice && ` ${advice}`}`);
}

/** Whether a value is a set of keys and values, and not an array, a Promise, a Map or the like. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Unlike `instanceof`, this knows the arrays of another frame or of a test runner's sandbox. */
export function isBytes(value: unknown): value is Uint8Array {
  return /^\[object Uint8(Clamped)?Array]$/.test(Object.prototype.toString.call(value));
}
