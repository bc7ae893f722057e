// Checks of what JavaScript callers pass to the public entries.
import { SweepError } from './errors.ts';

export function refuse(what: string, wanted: string, given: unknown): never {
  throw new SweepError(`${what} must be ${wanted}, not ${shown(given)}.`);
}

function shown(value: unknown): string {
  if (typeof value === 'string') return `the text "${value.slice(0, 60)}"`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? `{ ${Object.keys(value).slice(0, 6).join(', ')} }` : String(value);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function requireText(what: string, value: unknown, example: string): void {
  if (typeof value !== 'string') refuse(what, `text, such as "${example}"`, value);
}

/** Passes `undefined`, since every count is optional. */
export function requireCount(what: string, value: unknown): void {
  if (value !== undefined && !(typeof value === 'number' && value >= 0)) refuse(what, 'a number from 0 up', value);
}

export function requireIndex(what: string, value: number, most: number): void {
  if (!(Number.isInteger(value) && value >= 0 && value <= most))
    refuse(what, `a whole number from 0 to ${most}`, value);
}

/** @param item - What each must be, in words, and the test of it. */
export function requireList(
  what: string,
  list: unknown,
  item: { readonly wanted: string; readonly holds: (value: Record<string, unknown>) => boolean },
): void {
  if (!Array.isArray(list)) refuse(what, `a list, each item ${item.wanted}`, list);
  list.forEach((value: unknown, at) => {
    if (!(isRecord(value) && item.holds(value))) refuse(`${what}[${at}]`, item.wanted, value);
  });
}
