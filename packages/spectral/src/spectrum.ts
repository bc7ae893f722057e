import { isList, isObject, refuse, requireNumbers } from './checks.ts';
import { SpectrumError } from './errors.ts';

/**
 * A table of values against wavelength. It is linear between its points, and holds its end values beyond them.
 *
 * @category Spectra
 */
export interface Spectrum {
  /** Rising, in µm. */
  readonly wavelengths: ArrayLike<number>;
  /** One for each wavelength. */
  readonly values: ArrayLike<number>;
}

/**
 * A tabulated spectrum, or a function of the wavelength in µm.
 *
 * @category Spectra
 */
export type Curve = Spectrum | ((wavelength: number) => number);

/**
 * A curve's values at other wavelengths. A table is interpolated linearly, and holds its end values beyond its ends.
 *
 * @param curve - A spectrum or a function.
 * @param targets - The wavelengths that are wanted, in µm. It is quickest if they rise.
 * @returns One value for each target.
 * @category Spectra
 * @example
 * resample({ wavelengths: [0.4, 0.6], values: [0.2, 0.8] }, [0.5])[0]; // 0.5
 */
export function resample(curve: Curve, targets: ArrayLike<number>): Float64Array {
  if (typeof curve !== 'function') {
    requireColumns('The curve', curve);
    requireRising('wavelengths', curve.wavelengths);
    requireNumbers('values', curve.values);
  }
  requireNumbers('targets', targets);
  const values = valuesAt(curve, targets);
  if (typeof curve === 'function' && values.some(Number.isNaN)) refuse('The curve’s values', 'numbers', NaN);
  return values;
}

/** {@link resample}, for a curve that has been checked. */
export function valuesAt(curve: Curve, targets: ArrayLike<number>): Float64Array {
  if (typeof curve === 'function') return Float64Array.from(targets, curve);
  const { wavelengths, values } = curve;
  const last = wavelengths.length - 1;
  const result = new Float64Array(targets.length);
  let upper = 0;
  for (let index = 0; index < targets.length; index++) {
    const target = targets[index];
    if (index > 0 && target < targets[index - 1]) upper = 0;
    while (upper < last && wavelengths[upper] < target) upper++;
    if (upper === 0 || target >= wavelengths[upper]) {
      result[index] = values[upper];
    } else {
      const share = (target - wavelengths[upper - 1]) / (wavelengths[upper] - wavelengths[upper - 1]);
      result[index] = values[upper - 1] + share * (values[upper] - values[upper - 1]);
    }
  }
  return result;
}

/**
 * Throws a {@link SpectrumError} unless the wavelengths are positive and rise, and each has one finite value.
 *
 * @category Spectra
 */
export function checkSpectrum(spectrum: Spectrum): void {
  requireColumns('A spectrum', spectrum);
  const { wavelengths, values } = spectrum;
  for (let index = 0; index < wavelengths.length; index++) {
    if (!Number.isFinite(wavelengths[index])) refuse(`wavelengths[${index}]`, 'a number', wavelengths[index]);
    if (!(wavelengths[index] > (index === 0 ? 0 : wavelengths[index - 1]))) {
      throw new SpectrumError(`Wavelengths must be positive and rise, but ${wavelengths[index]} µm does not.`);
    }
    if (!Number.isFinite(values[index])) refuse(`The value at ${wavelengths[index]} µm`, 'a number', values[index]);
  }
}

/** A spectrum in nanometres lies beyond the last wavelength of an average, which would hold its first value throughout. */
export function requireMicrometres({ wavelengths }: Spectrum, last: number): void {
  const first = wavelengths[0];
  if (first >= 100 && first > last && wavelengths.length > 1)
    throw new SpectrumError(`The spectrum starts at ${first} µm; if that is in nanometres, divide by 1000.`);
}

/** Refuses a list that is not of numbers, or that falls. */
export function requireRising(what: string, wavelengths: ArrayLike<number>): void {
  requireNumbers(what, wavelengths);
  for (let at = 1; at < wavelengths.length; at++) {
    if (wavelengths[at] < wavelengths[at - 1])
      refuse(`${what}[${at}]`, `above ${wavelengths[at - 1]}`, wavelengths[at]);
  }
}

export function requireColumns(what: string, spectrum: unknown): void {
  if (!(isObject(spectrum) && isList(spectrum.wavelengths) && isList(spectrum.values)))
    refuse(what, '{ wavelengths, values }, two lists of numbers', spectrum);
  const { wavelengths, values } = spectrum;
  if (wavelengths.length === 0 || wavelengths.length !== values.length) {
    throw new SpectrumError(
      `A spectrum needs one value for each wavelength, but has ${wavelengths.length} wavelengths and ${values.length} values.`,
    );
  }
}

/** Refuses anything but a list of lists. */
export function requireSets(sets: unknown): void {
  if (!(Array.isArray(sets) && sets.every(isList)))
    refuse('The sets of wavelengths', 'a list of lists, such as [spectrum.wavelengths]', sets);
}

/** Wavelengths closer than this (µm) are the same: files carry single-precision noise. */
export const SAME_WAVELENGTH = 1e-6;

/**
 * Merges lists of wavelengths into one rising list. Wavelengths within 10⁻⁶ µm of each other count as one.
 *
 * @param sets - Lists of wavelengths, in µm.
 * @category Spectra
 * @example
 * mergeWavelengths([[0.3, 0.5], [0.4, 0.5]]).join(' '); // '0.3 0.4 0.5'
 */
export function mergeWavelengths(sets: readonly ArrayLike<number>[]): number[] {
  requireSets(sets);
  for (const set of sets) requireNumbers('wavelengths', set);
  const merged: number[] = [];
  const all = new Float64Array(sets.reduce((count, set) => count + set.length, 0));
  for (let set = 0, offset = 0; set < sets.length; offset += sets[set++].length) all.set(sets[set], offset);
  for (const wavelength of all.sort()) {
    if (merged.length === 0 || wavelength - merged[merged.length - 1] > SAME_WAVELENGTH) merged.push(wavelength);
  }
  return merged;
}

/** A spectrum in equal steps, as standards print them: `first` and `step` are in nanometres. */
export function evenlySpaced(first: number, step: number, values: readonly number[]): Spectrum {
  return { wavelengths: values.map((_, index) => (first + index * step) / 1000), values };
}

/** A spectrum in unequal steps, as standards print them: in nanometres. */
export function tabulated(nanometres: readonly number[], values: readonly number[]): Spectrum {
  return { wavelengths: nanometres.map((wavelength) => wavelength / 1000), values };
}
