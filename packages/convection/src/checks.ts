import { ConvectionError } from './errors.ts';

/** The numbers that an argument may be, both ends included, and words for them. */
export interface Domain {
  readonly low: number;
  readonly high: number;
  readonly words: string;
}

// These say what is possible, and not what a correlation was fitted to: beyond that it is still used.
export const FINITE: Domain = { low: -1e300, high: 1e300, words: 'a number' };
export const POSITIVE: Domain = { low: 1e-300, high: Infinity, words: 'a number above 0' };
export const NOT_NEGATIVE: Domain = { low: 0, high: Infinity, words: 'a number from 0 up' };
export const LENGTH: Domain = { low: 1e-300, high: 1e300, words: 'a length in m, above 0' };
export const KELVIN: Domain = { low: 1e-300, high: 1e300, words: 'a temperature in kelvin, above 0' };
export const PRESSURE: Domain = { low: 0, high: 1e300, words: 'a pressure in Pa, from 0 up' };
export const FRACTION: Domain = { low: 0, high: 1, words: 'a number from 0 to 1' };
export const TILT: Domain = { low: 0, high: 180, words: 'an angle from 0 to 180 degrees' };
export const SPEED: Domain = { low: 0, high: 1e300, words: 'a speed in m/s, from 0 up' };

export function requireNumber(value: unknown, name: string, domain: Domain): void {
  if (!(typeof value === 'number' && value >= domain.low && value <= domain.high)) refuse(value, name, domain.words);
}

export function requireObject(value: unknown, name: string, example: string): void {
  if (typeof value !== 'object' || value === null) refuse(value, name, `an object such as ${example}`);
}

export function requireList(value: unknown, name: string, words: string): void {
  if (!Array.isArray(value)) refuse(value, name, words);
}

/** For a gas or a correlation, in whose place a caller may well give its name. */
export function requireMethod(value: unknown, method: string, name: string, words: string): void {
  if (typeof (value as Record<string, unknown> | null | undefined)?.[method] !== 'function') refuse(value, name, words);
}

/** Refuses a key that is a slip for one of `keys` that is absent. Other keys are the caller's own, and pass. */
export function refuseMisspelt(options: object, keys: readonly string[]): void {
  for (const key in options) {
    if (keys.includes(key)) continue;
    const meant = keys.find((known) => !(known in options) && isSlipFor(key, known));
    if (meant) throw new ConvectionError(`There is no option "${key}". Did you mean "${meant}"?`);
  }
}

/** Whether, case apart, one letter is added, dropped or changed, or two are swapped. */
function isSlipFor(key: string, known: string): boolean {
  const [one, other] = [key.toLowerCase(), known.toLowerCase()];
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  const endsAlike = (skip: number, otherSkip: number): boolean => one.slice(at + skip) === other.slice(at + otherSkip);
  const isSwap = one[at] === other[at + 1] && one[at + 1] === other[at] && endsAlike(2, 2);
  return endsAlike(1, 1) || endsAlike(1, 0) || endsAlike(0, 1) || isSwap;
}

export function refuse(value: unknown, name: string, words: string): never {
  throw new ConvectionError(`${name} must be ${words}, but is ${described(value)}.`);
}

function described(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return `the text "${value}"`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === 'number' || typeof value === 'boolean' || value === null ? String(value) : 'an object';
}
