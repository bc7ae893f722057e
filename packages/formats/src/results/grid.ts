import Papa from 'papaparse';
import { checkArray, checkKeys } from '../checks.ts';
import { formatValue, type DisplayUnit } from '../units/display.ts';

/**
 * One column of a table.
 *
 * @category Results as tables
 */
export interface Column<Item> {
  /** Its name in CSV. */
  readonly key: string;
  /** Its heading for people. */
  readonly label: string;
  /** How numbers are shown to people; CSV keeps them at full precision. */
  readonly unit?: DisplayUnit;
  readonly pick: (item: Item) => number | string | null | undefined;
}

/**
 * A heading row and a row for each item, rounded for people.
 *
 * @category Results as tables
 */
export function gridCells<Item>(columns: readonly Column<Item>[], items: readonly Item[]): string[][] {
  checkTable(columns, items);
  const cell = ({ unit, pick }: Column<Item>, item: Item): string => {
    const value = pick(item);
    return typeof value === 'string' || !unit ? String(value ?? '–') : formatValue(value, unit);
  };
  return [columns.map(({ label }) => label), ...items.map((item) => columns.map((column) => cell(column, item)))];
}

/** Control codes but for tabs and line feeds, and the marks that turn text round. */
const CONTROL = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/**
 * Rows as CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front, and a code that would drive a
 * terminal becomes a space.
 *
 * @category Results as tables
 * @example
 * toCsv([['=1+1', -2]]).trim(); // '"\'=1+1",-2'
 */
export function toCsv(rows: readonly (readonly (number | string | null | undefined)[])[]): string {
  checkArray('The rows', rows, (row) => checkArray('Each row', row));
  const plain = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? cell.replace(CONTROL, ' ') : cell)));
  return `${Papa.unparse(plain, { escapeFormulae: /^\s*[=+\-@]|^[\t\r]/, newline: '\n' })}\n`;
}

/**
 * A heading row and a row for each item, as CSV at full precision.
 *
 * @category Results as tables
 */
export function gridCsv<Item>(columns: readonly Column<Item>[], items: readonly Item[]): string {
  checkTable(columns, items);
  return toCsv([columns.map(({ key }) => key), ...items.map((item) => columns.map(({ pick }) => pick(item)))]);
}

function checkTable(columns: unknown, items: unknown): void {
  checkArray('The columns', columns, (column) => checkKeys('Each column', '{ key, label, pick }', column, 'pick'));
  checkArray('The items', items);
}
