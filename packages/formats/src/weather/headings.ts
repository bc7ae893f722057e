import type { Report } from '../report.ts';
import type { Row } from '../text/table.ts';
import { quoted } from '../text/decode.ts';
import { BTU_FLUX } from '../units/quantities.ts';
import type { ColumnSpec, Quantity } from './rows.ts';

type TimePart = 'date' | 'clock' | 'year' | 'month' | 'day' | 'hour' | 'minute';

/** Headings in lower case, without their units, spaces and signs. */
const NAMES: Readonly<Record<Quantity | TimePart, RegExp>> = {
  date: /^(utc|gmt)?(date|datetime|timestamp|datum)(utc|gmt)?\d*$/,
  clock: /^((utc|gmt|local)?time|zeit)(utc|gmt)?\d*$/,
  year: /^year$/,
  month: /^month$/,
  day: /^day$/,
  hour: /^hour(utc|gmt)?$/,
  minute: /^minute$/,
  airTemperature: /^((air|outdoor|ambient)?temp(erature)?(air)?|drybulb(temp(erature)?)?|t2m|tdry|tair|tamb|ta|t)$/,
  global: /^(ghi|gh|global(horizontal)?(solar)?(radiation|irradiance)?|(solar)?(radiation|irradiance))$/,
  beamNormal: /^(dni|gbn|(direct|beam)normal(radiation|irradiance)?)$/,
  diffuse: /^(dhi|gdh|diffuse(horizontal)?(radiation|irradiance)?)$/,
  skyRadiation: /^(irh|(horizontal)?infrared(radiation)?|longwave(radiation)?)$/,
  cloudCover: /^(totcld|cloud(cover)?|(total)?skycover)$/,
  windSpeed: /^(wspd|ws(10m)?|wind(speed)?)$/,
  windDirection: /^(wdir|wd(10m)?|winddir(ection)?)$/,
};

type Convert = (value: number) => number;
const same: Convert = (value) => value;
const RADIATION = { '': same, wm2: same, btuhft2: (value: number) => value * BTU_FLUX };

const UNITS: Readonly<Record<Quantity, Readonly<Record<string, Convert>>>> = {
  airTemperature: {
    '': same,
    c: same,
    degc: same,
    f: (value) => (value - 32) / 1.8,
    degf: (value) => (value - 32) / 1.8,
    k: (value) => value - 273.15,
  },
  global: RADIATION,
  beamNormal: RADIATION,
  diffuse: RADIATION,
  skyRadiation: RADIATION,
  cloudCover: { '': same, tenths: (value) => value / 10, '%': (value) => value / 100, oktas: (value) => value / 8 },
  windSpeed: { '': same, ms: same, kmh: (value) => value / 3.6, mph: (value) => value * 0.44704 },
  windDirection: { '': same, deg: same, degrees: same },
};

function partsOf(written: string): { name: string; unit: string } {
  const plain = (text: string): string => text.toLowerCase().replace(/[^a-z\d%]/g, '');
  const heading = written.normalize('NFKC');
  // PVGIS writes G(h), where the brackets hold no unit.
  const bracketed = /^(.{3,}?)\s*[([](.*)[)\]]$/.exec(heading) ?? /^(t)\s*[([](.*)[)\]]$/i.exec(heading);
  return bracketed ? { name: plain(bracketed[1]), unit: plain(bracketed[2]) } : { name: plain(heading), unit: '' };
}

/** The index of the column with one of a quantity's names, or −1. */
export function columnOf({ cells }: Row, quantity: keyof typeof NAMES): number {
  return cells.findIndex((heading) => heading.length < 80 && NAMES[quantity].test(partsOf(heading).name));
}

/** The columns that hold a row's time: a date and a clock, or year, month, day, hour and perhaps minute. None if it has neither. */
export function timeColumns(headings: Row): number[] {
  const found = (...names: TimePart[]): number[] =>
    names.map((name) => columnOf(headings, name)).filter((index) => index >= 0);
  const [written, parts] = [found('date', 'clock'), found('year', 'month', 'day', 'hour')];
  return written.length > 0 || parts.length < 4 ? written : [...parts, ...found('minute')];
}

/** The hours ahead of UTC that a time column's heading names, as in `time (UTC)` or `time UTC+1`. */
export function zoneInHeadings(headings: Row): number | undefined {
  const text = timeColumns(headings)
    .map((index) => headings.cells[index])
    .join(' ');
  const parts = /(?:utc|gmt)\s*(?:([+\-−])\s*(\d{1,2})(?::?(\d\d)|(\.\d+))?)?/i.exec(text) as
    (string | undefined)[] | null;
  if (!parts) return undefined;
  const [, sign = '+', hours = 0, minutes = 0, fraction = 0] = parts;
  return (sign === '+' ? 1 : -1) * (Number(hours) + Number(minutes) / 60 + Number(fraction));
}

/** The columns that a heading row names, each with its unit's conversion. */
export function columnsOf(headings: Row, stepHours: number, report: Report): Partial<Record<Quantity, ColumnSpec>> {
  const specs: Partial<Record<Quantity, ColumnSpec>> = {};
  for (const quantity of Object.keys(UNITS) as Quantity[]) {
    const index = columnOf(headings, quantity);
    if (index < 0) continue;
    const units =
      UNITS[quantity] === RADIATION ? { ...RADIATION, whm2: (value: number) => value / stepHours } : UNITS[quantity];
    const { unit } = partsOf(headings.cells[index]);
    const [, convert] =
      Object.entries(units).find(([spelling]) => spelling === unit) ??
      report.refuse(`The unit of ${quoted(headings.cells[index])} is not known; use °C, W/m², m/s and degrees.`, {
        line: headings.line,
      });
    specs[quantity] = { index, convert };
  }
  return specs;
}
