import { OpticsError } from './errors.ts';

/** Throws, saying what was wanted and what was given. */
export function refuse(what: string, wanted: string, given: unknown): never {
  throw new OpticsError(`${what} must be ${wanted}, not ${shown(given)}.`);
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
    if (meant) throw new OpticsError(`There is no key "${key}"; did you mean "${meant}"?`);
  }
}

export function requireShare(what: string, value: unknown): void {
  requireNumber(what, value, 'a number from 0 to 1', 0, 1);
}

/** An angle from the normal, to either side. One that comes from an arc cosine may be past 90° by rounding. */
export function requireAngle(what: string, value: unknown): void {
  requireNumber(what, value, 'a number of degrees from −90 to 90', -90.000001, 90.000001);
}

export function requireCosine(value: unknown): void {
  requireNumber('The cosine of incidence', value, 'a number from 0 to 1', -1e-9, 1 + 1e-9);
}

export function requireFunction(what: string, value: unknown, example: string): void {
  if (typeof value !== 'function') refuse(what, `a function, such as ${example}`, value);
}

/** Refuses anything but an object that has all these keys. */
export function requireFields(what: string, value: unknown, keys: readonly string[]): void {
  for (const key of keys) {
    if (!isObject(value) || (value[key] ?? null) === null) refuse(what, `{ ${keys.join(', ')} }`, value);
    if (Number.isNaN(value[key])) refuse(key, 'a number', NaN);
  }
}

/** Refuses anything but an object with a number under each of these keys. */
export function requireRecord(what: string, value: unknown, keys: readonly string[]): void {
  requireFields(what, value, keys);
  for (const key of keys) requireNumber(key, (value as Record<string, unknown>)[key]);
}

/** Refuses anything but an object with a list under each of these keys. The lists' entries are not looked at. */
export function requireColumns(what: string, value: unknown, keys: readonly string[]): void {
  for (const key of keys) {
    if (!(isObject(value) && isList(value[key]))) refuse(what, `{ ${keys.join(', ')} }, each a list of numbers`, value);
  }
}

/** Refuses anything but a list of objects, each with a number under each of these keys. */
export function requireRecords(what: string, list: unknown, keys: readonly string[]): void {
  if (!Array.isArray(list) || list.length === 0) refuse(what, `a list of at least one { ${keys.join(', ')} }`, list);
  for (const item of list) requireRecord(`Each entry`, item, keys);
}

/** As {@link requireColumns}, and the lists are equally long. */
export function requireTable(what: string, value: unknown, keys: readonly string[]): void {
  requireColumns(what, value, keys);
  const table = value as Record<string, ArrayLike<unknown>>;
  const { length } = table[keys[0]];
  for (const key of keys) {
    if (table[key].length !== length) refuse(key, `as long as ${keys[0]}, which has ${length} entries`, table[key]);
  }
}
