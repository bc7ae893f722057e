import { isEpwHeader } from './epw.ts';
import { columnOf, timeColumns } from './headings.ts';

/** About sixty years of hours. */
export const MOST_WEATHER_BYTES = 100e6;

/** Whether a text starts as an EPW file, or has the headings of a table of weather. */
export function isWeather(start: string): boolean {
  return start.split('\n', 60).some((text, line) => {
    const row = { line, cells: text.split(/[,;\t|]/).map((cell) => cell.replaceAll('"', '').trim()) };
    const has = (...names: Parameters<typeof columnOf>[1][]): boolean => names.some((name) => columnOf(row, name) >= 0);
    return (
      (isEpwHeader(row) && row.cells.filter(Boolean).length >= 7) ||
      (timeColumns(row).length > 0 && has('global', 'airTemperature'))
    );
  });
}
