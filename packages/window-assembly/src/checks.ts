import { AssemblyError, type KeyPath } from './errors.ts';

// A sweep runs these a million times, so each takes its owner's path and a key, and joins them only to refuse.

/** The advice for a value that is written as in a design file. */
export const FOR_DESIGN_FILES = 'For a design file’s text, keys or units, use rateDesign from @fenestra/formats.';

export const NO_PATH: KeyPath = [];

/** Says what a value is, and what it should have been. */
export function refuse(value: unknown, wanted: string, path: KeyPath, advice?: string): never {
  const reason = value === undefined ? `is missing; give ${wanted}.` : `must be ${wanted}, but is ${shown(value)}.`;
  throw new AssemblyError(advice ? `${reason} ${advice}` : reason, path);
}

function shown(value: unknown): string {
  if (typeof value === 'string')
    return `the text ${JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)}`;
  if (typeof value === 'function') return 'a function';
  if (isList(value)) return 'a list';
  if (!isObject(value)) return String(value);
  const keys = Object.keys(value as object);
  return keys.length === 0
    ? 'an empty object'
    : `an object with ${keys.slice(0, 5).join(', ')}${keys.length > 5 ? ', …' : ''}`;
}

// These two narrow no type: the caller's type is already the one that is hoped for.
export const isList = (value: unknown): boolean => Array.isArray(value);
export const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null && !isList(value);

/** Whether an optional value is there. JSON writes `null` for one that is not. */
export const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

/** Whether a value is an object with the key that marks its kind. */
export function holds(value: unknown, key: string): boolean {
  return isObject(value) && (value as Record<string, unknown>)[key] !== undefined;
}

export function requireNumber(value: unknown, path: KeyPath, key: string): void {
  if (!Number.isFinite(value)) refuseNumber(value, 'a number', [...path, key]);
}

export function requirePositive(value: unknown, path: KeyPath, key: string): void {
  if (!(typeof value === 'number' && value > 0)) refuseNumber(value, 'above 0', [...path, key]);
}

export function requireKelvin(value: unknown, path: KeyPath, key: string): void {
  if (typeof value !== 'number') refuseNumber(value, 'in kelvin', [...path, key]);
  if (!(value > 0)) throw new AssemblyError(`is ${value}, but must be in kelvin, and so above 0.`, [...path, key]);
}

export const SHARE = [0, 1] as const;
export const FROM_ZERO = [0, Infinity] as const;
export const TILTS = [0, 180] as const;

export function requireWithin(value: unknown, range: readonly [number, number], path: KeyPath, key: string): void {
  if (typeof value === 'number' && value >= range[0] && value <= range[1]) return;
  refuseNumber(value, range[1] === Infinity ? `at least ${range[0]}` : `from ${range[0]} to ${range[1]}`, [
    ...path,
    key,
  ]);
}

function refuseNumber(value: unknown, range: string, path: KeyPath): never {
  if (typeof value === 'number') refuse(value, range, path);
  const wanted = range === 'a number' ? range : `a number ${range.replace(/^at/, 'of at')}`;
  refuse(
    value,
    wanted,
    path,
    typeof value === 'string' ? `Numbers are in SI, with lengths in metres. ${FOR_DESIGN_FILES}` : undefined,
  );
}

/** Refuses a name that is not a key of a table. */
export function requireName(name: unknown, table: object, path: KeyPath, key: string): void {
  if (typeof name === 'string' && Object.hasOwn(table, name)) return;
  refuse(name, `one of ${Object.keys(table).join(', ')}`, [...path, key]);
}

/** Refuses a misspelt key, which would be passed over in silence. Other keys are the caller's own. */
export function requireSpelling(value: unknown, keys: readonly string[], path: KeyPath): void {
  if (!isObject(value)) refuseKeys(value, keys, path);
  for (const key in value as object) {
    if (keys.includes(key)) continue;
    const written = key.toLowerCase();
    for (const known of keys) {
      if (known[0] === written[0] && isSlipFor(written, known.toLowerCase()) && !holds(value, known))
        throw new AssemblyError(`there is no such key; write "${known}".`, [...path, key]);
    }
  }
}

/**
 * Whether a key is a known one, or that with a letter doubled, an inner one dropped, or two swapped. Other slips can make
 * a word that a caller's record may hold, such as `weight` for `height`, or `condition` for `conditions`.
 */
function isSlipFor(key: string, known: string): boolean {
  if (key === known) return true;
  let at = 0;
  while (key[at] === known[at]) at++;
  const isDoubled = key === known.slice(0, at) + known[at - 1] + known.slice(at);
  const isDropped = key.length > Math.max(at, 2) && key.slice(at) === known.slice(at + 1);
  const isSwapped = key === known.slice(0, at) + known[at + 1] + known[at] + known.slice(at + 2);
  return isDoubled || isDropped || isSwapped;
}

/** For an object whose keys are all optional: also refuses one that has keys, but none of these. */
export function requireKeys(value: unknown, keys: readonly string[], path: KeyPath): void {
  requireSpelling(value, keys, path);
  for (const key of keys) if (key in (value as object)) return;
  if (Object.keys(value as object).length > 0) refuseKeys(value, keys, path);
}

function refuseKeys(value: unknown, keys: readonly string[], path: KeyPath): never {
  refuse(value, `an object with some of ${keys.join(', ')}`, path);
}

export function requireGlazing(glazing: unknown): void {
  if (!holds(glazing, 'optics')) refuse(glazing, 'a Glazing, from new Glazing({ layers })', ['glazing']);
}

export function requireSetup(setup: unknown): void {
  if (!holds(setup, 'elements')) refuse(setup, 'the setup of a Glazing', ['setup']);
}

export function requireAssembly(assembly: unknown): void {
  if (!holds(assembly, 'units')) refuse(assembly, 'what assemble(design) returns', ['assembly']);
}

export function requireDesign(design: unknown): void {
  if (isObject(design)) return;
  const advice = typeof design === 'string' ? FOR_DESIGN_FILES : undefined;
  refuse(design, 'an object such as { layers: [...] }', ['design'], advice);
}
