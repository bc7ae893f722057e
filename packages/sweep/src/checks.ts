// Checks of what JavaScript callers pass to the public entries.
import { unknownName } from '@fenestra/formats';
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

const PLAN_KEYS = ['document', 'axes', 'constraints', 'rank', 'pareto', 'top', 'weather', 'limit'];

/** The command's words, and other likely guesses, for the keys of a plan. */
const OTHER_WORDS: Readonly<Record<string, string>> = {
  design: 'document',
  vary: 'axes',
  where: 'constraints',
  goal: 'rank',
  goals: 'rank',
  sort: 'rank',
};

/** A caller may keep data of its own in a plan, so only a key that looks like one of the plan's is refused. */
export function refuseMisspeltKeys(plan: object): void {
  for (const key of Object.keys(plan).filter((one) => !PLAN_KEYS.includes(one))) {
    const message = unknownName('key', key, PLAN_KEYS);
    const meant = Object.hasOwn(OTHER_WORDS, key) ? OTHER_WORDS[key] : /did you mean "(\w+)"/.exec(message)?.[1];
    if (meant && !(meant in plan)) throw new SweepError(`unknown key "${key}"; did you mean "${meant}"?`);
  }
}
