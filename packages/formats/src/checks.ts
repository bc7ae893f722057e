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
  const help =
    given instanceof Promise ? 'Await it first.' : hasKeys(given, 'value', 'warnings') ? 'Give its "value".' : advice;
  throw new FormatError(`${what} must be ${wanted}, not ${described(given)}.${help && ` ${help}`}`);
}

export function hasKeys<Key extends string>(value: unknown, ...keys: Key[]): value is Readonly<Record<Key, unknown>> {
  return typeof value === 'object' && value !== null && keys.every((key) => key in value);
}

/** Refuses anything but an object with these keys, which tell it from the package's other objects. */
export function checkKeys(what: string, wanted: string, value: unknown, ...keys: string[]): void {
  if (!hasKeys(value, ...keys)) refuseArgument(what, wanted, value);
}

export function checkText(what: string, value: unknown): void {
  if (typeof value !== 'string') refuseArgument(what, 'text', value);
}

export function checkNumber(what: string, value: unknown): void {
  if (!Number.isFinite(value)) refuseArgument(what, 'a number', value);
}

export function checkFunction(what: string, value: unknown): void {
  if (typeof value !== 'function') refuseArgument(what, 'a function', value);
}

export function checkArray(what: string, value: unknown, checkItem?: (item: unknown) => unknown): void {
  if (!Array.isArray(value)) refuseArgument(what, 'an array', value);
  if (checkItem) for (const item of value) checkItem(item);
}

/** For a call that takes a design after it has been read. */
export function checkDesign(design: unknown): void {
  if (!hasKeys(design, 'layers') || !Array.isArray(design.layers))
    refuseArgument('The design', 'what readDesign or readDesignFile returns', design);
}

/** Whether a value is a set of keys and values, and not an array, a Promise, a Map or the like. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Unlike `instanceof`, this knows the arrays of another frame or of a test runner's sandbox. */
export function isBytes(value: unknown): value is Uint8Array {
  return /^\[object Uint8(Clamped)?Array]$/.test(Object.prototype.toString.call(value));
}
