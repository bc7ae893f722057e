import { holds, isGiven, NO_PATH, refuse, requireNumber } from './checks.ts';
import { formatPath, type KeyPath } from './errors.ts';

/**
 * A way in which a number is often given in the wrong unit.
 *
 * @category Internals
 */
export interface Slip {
  /** The unit that was meant. */
  readonly meant: string;
  /** The value in SI, had the number been in that unit. */
  readonly mend: (value: number) => number;
}

/**
 * The values that a quantity has in real windows. All are in SI.
 *
 * @category Internals
 */
export interface Expectation {
  /** Follows "unusual for". */
  readonly what: string;
  readonly from: number;
  readonly to: number;
  readonly show: (value: number) => string;
  /** The likeliest first. */
  readonly slips: readonly Slip[];
}

const digits = (value: number): number => Number(value.toPrecision(4));
const times = (meant: string, factor: number): Slip => ({ meant, mend: (value) => value * factor });

/** Named by the unit that was meant, and then the one that was used. */
const [MM_AS_M, M_AS_MM, INCH_AS_MM, MM_AS_INCH, INCH_AS_M, CM_AS_M] = [
  times('millimetres', 1e-3),
  times('metres', 1e3),
  times('inches', 25.4),
  times('millimetres', 1 / 25.4),
  times('inches', 0.0254),
  times('centimetres', 0.01),
];

const length = (what: string, from: number, to: number, ...slips: Slip[]): Expectation => ({
  what,
  from,
  to,
  slips,
  show: (metres) => (metres < 1 ? `${digits(1000 * metres)} mm` : `${digits(metres)} m`),
});
const inUnit = (unit: string, what: string, from: number, to: number, ...slips: Slip[]): Expectation => ({
  what,
  from,
  to,
  slips,
  show: (value) => `${digits(value)} ${unit}`,
});
const coefficient = (what: string, from: number, to: number): Expectation =>
  inUnit('W/m²K', what, from, to, times('Btu/h·ft²·°F', 5.678263));
const temperature = (what: string, from: number, to: number): Expectation => ({
  what,
  from: from + 273.15,
  to: to + 273.15,
  show: (kelvin) => (kelvin < 173.15 ? `${digits(kelvin)} K` : `${digits(kelvin - 273.15)} °C`),
  slips: [
    { meant: '°C', mend: (kelvin) => kelvin + 273.15 },
    { meant: '°F', mend: (kelvin) => (kelvin - 273.15 + 459.67) / 1.8 },
    { meant: '°C', mend: (kelvin) => 1.8 * kelvin - 459.67 + 273.15 },
  ],
});

/**
 * The values that each quantity has in real windows, for {@link implausible}. Each entry is an {@link Expectation} in
 * SI. The ranges are wide: they catch a wrong unit, not a poor design.
 *
 * @category Internals
 */
export const usualValues = {
  pane: length('a pane', 0.0004, 0.1, MM_AS_M, MM_AS_INCH, INCH_AS_MM, M_AS_MM),
  film: length('a pane or film', 0.00002, 0.1, MM_AS_M, MM_AS_INCH, M_AS_MM),
  slab: length('a layer', 0, 0.25, MM_AS_M, MM_AS_INCH),
  gap: length('a gap between panes', 0.003, 0.25, MM_AS_M, MM_AS_INCH, INCH_AS_MM, M_AS_MM),
  vacuum: length('an evacuated gap', 0.00002, 0.1, MM_AS_M, M_AS_MM),
  shadeGap: length('the gap beside a shade', 0.0005, 1.5, MM_AS_M, M_AS_MM),
  opening: length('the opening beside a shade', 0, 1, MM_AS_M),
  pillar: length('a pillar', 0.00002, 0.003, MM_AS_M, M_AS_MM),
  size: length('a window', 0.1, 20, MM_AS_M, M_AS_MM, INCH_AS_M, CM_AS_M, INCH_AS_MM),
  bar: length('a frame or divider', 0.005, 0.6, MM_AS_M, MM_AS_INCH, INCH_AS_MM, M_AS_MM),
  projection: length('outside shading', 0, 20, MM_AS_M),
  conductivity: inUnit('W/mK', 'glass or plastic', 0.05, 3, times('Btu·in/h·ft²·°F', 0.1442279)),
  pressure: inUnit('Pa', 'a gas fill', 5e4, 2e5, times('kPa', 1e3), times('hPa', 100)),
  frameUFactor: coefficient('a frame', 0.5, 30),
  surface: coefficient('a surface film', 2.5, Infinity),
  psi: inUnit('W/mK', 'an edge of glass', 0, 0.4),
  wind: inUnit('m/s', 'wind', 0, 20, times('km/h', 1 / 3.6)),
  indoors: temperature('a room', 0, 50),
  outdoors: temperature('outdoors', -80, 70),
} satisfies Record<string, Expectation>;

/**
 * A warning about a value that is possible but unlikely, with the unit that would make it likely; none otherwise.
 *
 * @category Internals
 * @example
 * implausible(6, usualValues.pane, ['thickness'])[0]; // 'thickness: 6 m is unusual for a pane. If the figure is in millimetres, it is 6 mm.'
 */
export function implausible(value: number | undefined, expectation: Expectation, path: KeyPath): string[] {
  if (!holds(expectation, 'slips')) refuse(expectation, 'an entry of usualValues', ['expectation']);
  const { what, from, to, show, slips } = expectation;
  const isUsual = (one: number): boolean => one >= from && one <= to;
  if (value === undefined || !isGiven(value) || isUsual(value)) return [];
  if (typeof (value as unknown) !== 'number') requireNumber(value, NO_PATH, 'value');
  const slip = slips.find(({ mend }) => isUsual(mend(value)));
  const advice = slip ? `If the figure is in ${slip.meant}, it is ${show(slip.mend(value))}.` : 'Check its unit.';
  return [`${formatPath(path)}: ${show(value)} is unusual for ${what}. ${advice}`];
}
