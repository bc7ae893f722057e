import { AssemblyError, type Direction } from '@fenestra/window-assembly';
import { WeatherError } from './errors.ts';

/** The numbers that an argument may be, both ends included, and words for them. */
export interface Domain {
  readonly low: number;
  readonly high: number;
  readonly words: string;
}

export const FINITE: Domain = { low: -1e300, high: 1e300, words: 'a number' };
export const FRACTION: Domain = { low: 0, high: 1, words: 'a number from 0 to 1' };
export const KELVIN: Domain = { low: 1e-300, high: 1e300, words: 'a temperature in kelvin, above 0' };
export const LENGTH: Domain = { low: 1e-300, high: 1e300, words: 'a length in m, above 0' };
export const SPEED: Domain = { low: 0, high: 1e300, words: 'a speed in m/s, from 0 up' };
export const TILT: Domain = { low: 0, high: 180, words: 'an angle from 0 to 180 degrees' };

/** Checks of arguments. Each takes the value and its path, such as `energy.overhang.projection`. */
class Checks {
  readonly #errorFor: (reason: string, path: string) => Error;

  constructor(errorFor: (reason: string, path: string) => Error) {
    this.#errorFor = errorFor;
  }

  number(value: unknown, path: string, domain: Domain = FINITE): void {
    if (!isIn(value, domain)) this.refuse(value, path, domain.words);
  }

  optionalNumber(value: unknown, path: string, domain?: Domain): void {
    if (value !== undefined) this.number(value, path, domain);
  }

  optional(type: 'boolean' | 'function', value: unknown, path: string): void {
    if (value !== undefined && value !== null && typeof value !== type)
      this.refuse(value, path, type === 'boolean' ? 'true or false' : 'a function');
  }

  object(value: unknown, path: string, example: string): void {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      this.refuse(value, path, `an object such as ${example}`);
  }

  direction(value: Direction, path: string): void {
    const given = value as Partial<Direction> | null | undefined;
    if (!(Number.isFinite(given?.normal) && Number.isFinite(given?.up) && Number.isFinite(given?.right)))
      this.refuse(value, path, 'a vector { normal, up, right }, as directionOf or toWindowAxes gives');
  }

  /** Refuses a key that is a slip for one of `keys` that is absent. Other keys are the caller's own, and pass. */
  spelling(value: object, path: string, keys: readonly string[]): void {
    for (const key in value) {
      if (keys.includes(key)) continue;
      const meant = keys.find((known) => !(known in value) && isSlipFor(key, known));
      if (meant) throw this.#errorFor(`has no key "${key}". Did you mean "${meant}"?`, path);
    }
  }

  refuse(value: unknown, path: string, words: string): never {
    throw this.#errorFor(`must be ${words}, but is ${described(value)}.`, path);
  }
}

/** For the weather, the sun and the sky. */
export const weatherChecks = /* @__PURE__ */ new Checks((reason, path) => new WeatherError(`${path} ${reason}`));

/** For a design and the steps that it is solved for. */
export const windowChecks = /* @__PURE__ */ new Checks((reason, path) => {
  const keys = path.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key));
  return new AssemblyError(reason, keys);
});

export function isIn(value: unknown, { low, high }: Domain): boolean {
  return typeof value === 'number' && value >= low && value <= high;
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

function described(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return `the text "${value}"`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return String(value);
  return `{ ${Object.keys(value).slice(0, 6).join(', ')} }`;
}
