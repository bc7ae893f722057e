import type { Readings } from '@fenestra/energy-analysis';
import type { Report } from '../report.ts';
import { quoted } from '../text/decode.ts';
import { parseEitherNumber, parseNumber, withoutThousands, type NumberStyle } from '../text/numbers.ts';
import type { Row } from '../text/table.ts';

/** The data rows of a weather file. */
export interface Rows {
  readonly rows: readonly Row[];
  readonly style: NumberStyle;
  readonly report: Report;
}

/** How one column is read. */
export interface ColumnSpec {
  readonly index: number;
  /** Turns the file's unit into that of {@link LIMITS}. */
  readonly convert?: (value: number) => number;
}

/** What each quantity can be, in °C, W/m², m/s, degrees and fractions. Every format's code for "missing" is outside. */
export const LIMITS = {
  airTemperature: [-90, 70],
  // Pyranometers read a little below 0 at night.
  global: [-50, 1800],
  beamNormal: [-50, 1500],
  diffuse: [-50, 1200],
  skyRadiation: [40, 700],
  cloudCover: [0, 1],
  windSpeed: [0, 40],
  windDirection: [0, 360],
} as const;

export type Quantity = keyof typeof LIMITS;

const BLANK = /^(|-|\?|na|n\/a|#n\/a|nan|null|none)$/i;

/** The number in a cell, or `null` where the cell is blank. Anything else is refused. */
export function numberAt({ style, report }: Omit<Rows, 'rows'>, { cells, line }: Row, index: number): number | null {
  const text = cells.at(index) ?? '';
  const value = parseNumber(text, style) ?? parseNumber(withoutThousands(text, style), style);
  if (value !== null || BLANK.test(text)) return value;
  return report.refuse(
    `Column ${index + 1} holds ${quoted(text)}, but must be a number${style.decimalComma ? ' with a decimal comma, like the rest' : ''}.`,
    { line },
  );
}

/** A number of a header line, which must be there and within limits. */
export function headerNumber(
  { cells, line }: Row,
  index: number,
  [what, low, high]: readonly [string, number, number],
  report: Report,
): number {
  const value = parseEitherNumber(cells.at(index) ?? '');
  if (value !== null && value >= low && value <= high) return value;
  return report.refuse(
    `The ${what} in column ${index + 1} is ${quoted(cells.at(index) ?? '')}, but must be a number from ${low} to ${high}.`,
    { line },
  );
}

/** Each wanted column in SI, with `null` for what is missing or impossible. */
export function readColumns(
  data: Rows,
  specs: Partial<Record<Quantity, ColumnSpec>>,
): Record<'airTemperature' | 'global', Readings> & Partial<Record<Quantity, Readings>> {
  const column = (quantity: Quantity): Readings | undefined => {
    const spec = specs[quantity];
    const [low, high] = LIMITS[quantity];
    return (
      spec &&
      data.rows.map((row) => {
        const written = numberAt(data, row, spec.index);
        const value = written === null ? NaN : (spec.convert?.(written) ?? written);
        if (!(value >= low && value <= high)) return null;
        return quantity === 'airTemperature' ? value + 273.15 : Math.max(0, value);
      })
    );
  };
  const none = data.rows.map(() => null);
  const columns = Object.fromEntries(Object.keys(LIMITS).map((quantity) => [quantity, column(quantity as Quantity)]));
  return { ...columns, airTemperature: columns.airTemperature ?? none, global: columns.global ?? none };
}
