import { quoted } from '../text/decode.ts';
import { parseEitherNumber } from '../text/numbers.ts';
import type { Report, Spot } from '../report.ts';

/** The units of wavelength that files use. */
export type WavelengthUnit = 'µm' | 'nm';

/** In m. */
export const MILLIMETRE = 0.001;

/** In m. */
export const INCH = 0.0254;

type Units = readonly (readonly [name: RegExp, factor: number])[];

const LENGTHS: Units = [
  [/^(mm|millimet(er|re)s?)$/, MILLIMETRE],
  [/^(in|inch|inches|"|″|”)$/, INCH],
  [/^cm$/, 0.01],
  [/^m$/, 1],
  [/^([uµμ]m|microns?)$/, 1e-6],
  [/^mils?$/, INCH / 1000],
];

const CONDUCTIVITIES: Units = [
  [/^wm[kc]$/, 1],
  [/^btuhr?ftf$/, 1.730735],
  [/^btuinhr?ft[2²]f$/, 0.1442279],
];

/** The unit of wavelength that a text names, if any. */
export function wavelengthUnitIn(text: string): WavelengthUnit | null {
  if (/(?<![a-z])(nm|nanomet(er|re)s?)(?![a-z])/i.test(text)) return 'nm';
  return /(?<![a-z])([uµ]m|microns?|micromet(er|re)s?)(?![a-z])/i.test(text) ? 'µm' : null;
}

/** A length in m from text such as `3.048`, `0,12 in` or `1/8"`; a bare number is multiplied by `bare()`. */
export function parseLength(text: string, bare: () => number, report: Report, spot: Spot): number {
  return parseQuantity(text, LENGTHS, bare) ?? report.refuse(unreadable(text, '3.048 mm or 0.12 in'), spot);
}

/** A conductivity in W/mK from text such as `1` or `0.578 Btu/h-ft-F`. */
export function parseConductivity(text: string, report: Report, spot: Spot): number {
  return parseQuantity(text, CONDUCTIVITIES, () => 1) ?? report.refuse(unreadable(text, '1.0 W/mK'), spot);
}

function parseQuantity(text: string, units: Units, bare: () => number): number | null {
  const parts = /^([-+]?[\d.,]+(?:e[-+]?\d+)?)(?:\/(\d+))?(.*)$/s.exec(text.trim().toLowerCase());
  const value = parts && parseEitherNumber(parts[1]);
  if (parts === null || value === null) return null;
  const unit = parts[3].replace(/[\s/·*.°()[\]-]/g, '');
  const factor = parts[3] === '' ? bare() : units.find(([name]) => name.test(unit))?.[1];
  return factor === undefined ? null : (value / Number(parts.at(2) ?? 1)) * factor;
}

function unreadable(text: string, example: string): string {
  return `${quoted(text)} cannot be read. Write it as in ${example}.`;
}
