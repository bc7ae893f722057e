import { SpectrumError } from './errors.ts';

/** Throws, saying what was wanted and what was given. */
export function refuse(what: string, wanted: string, given: unknown): never {
  throw new SpectrumError(`${what} must be ${wanted}, not ${shown(given)}.`);
}

/** A value as a message shows it. */
function shown(value: unknown): string {
  if (typeof value === 'string') return `the text "${value}"`;
  if (typeof value === 'function') return 'a function';
  if (isList(value)) return value.length > 4 ? `a list of ${value.length}` : `[${Array.from(value, brief).join(', ')}]`;
  return isObject(value) ? `{ ${Object.keys(value).slice(0, 6).join(', ')} }` : String(value);
}

function brief(value: unknown): string {
  return isObject(value) ? '…' : shown(value);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Whether it is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return isObject(value) && typeof value.length === 'number';
}

export function requireNumber(
  what: string,
  value: unknown,
  wanted = 'a number',
  least = -Number.MAX_VALUE,
  most = Number.MAX_VALUE,
): void {
  if (!(typeof value === 'number' && value >= least && value <= most)) refuse(what, wanted, value);
}

export function requireNumbers(what: string, values: unknown): void {
  if (!isList(values)) refuse(what, 'a list of numbers', values);
  for (let at = 0; at < values.length; at++) {
    if (!Number.isFinite(values[at])) refuse(`${what}[${at}]`, 'a number', values[at]);
  }
}

export function requireOneOf(what: string, value: unknown, names: readonly unknown[]): void {
  if (!names.includes(value)) refuse(what, `one of ${names.map((name) => JSON.stringify(name)).join(', ')}`, value);
}

/** Refuses an absent key cut short, or with one wrong letter. Other keys pass, so that a larger record can be spread in. */
export function requireSpelling(given: object, keys: readonly string[]): void {
  for (const key in given) {
    if (keys.includes(key)) continue;
    const slips = (known: string): number =>
      Array.from(key.toLowerCase()).filter((letter, at) => letter !== known.toLowerCase()[at]).length;
    const meant = keys.find(
      (known) => !(known in given) && key.length >= 3 && slips(known) <= (key.length === known.length ? 1 : 0),
    );
    if (meant) throw new SpectrumError(`There is no key "${key}"; did you mean "${meant}"?`);
  }
}
