import { GasError } from './errors.ts';

/** Throws, saying what was wanted and what was given. */
export function refuse(what: string, wanted: string, given: unknown): never {
  throw new GasError(`${what} must be ${wanted}, not ${shown(given)}.`);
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

export function requirePositive(what: string, value: unknown, unit: string): void {
  if (!(typeof value === 'number' && value > 0 && value < Infinity))
    refuse(what, `a number above 0, in ${unit}`, value);
}

export function requireGas(what: string, gas: unknown): void {
  if (isObject(gas) && typeof gas.evaluate === 'function') return;
  refuse(what, 'a gas, such as iso15099Gases.gases.argon or what idealGas or mixture gives', gas);
}

/** For `evaluate`, which solvers call in their inner loop. An iterate may overshoot, so signs are not checked. */
export function requireState(temperature: number, pressure: number, into: unknown): void {
  if (isObject(into) && Number.isFinite(pressure / temperature)) return;
  refuse(
    'The arguments of evaluate',
    'a temperature in K, a pressure in Pa and a record to write into (gasProperties returns a new one)',
    [temperature, pressure, into],
  );
}
