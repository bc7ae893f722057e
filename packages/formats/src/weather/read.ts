import { completeWeather, WeatherError, type Weather } from '@fenestra/energy-analysis';
import { checkNumber, refuseArgument } from '../checks.ts';
import { checkOptions } from '../options.ts';
import { readingAs } from '../other-kinds.ts';
import { Report } from '../report.ts';
import { checkedSource, type Source } from '../source.ts';
import { decodeText } from '../text/decode.ts';
import { readTable } from '../text/table.ts';
import { isZip } from '../unzip.ts';
import { weatherFileIn } from './archive.ts';
import { isEpwHeader, readEpw } from './epw.ts';
import { MOST_WEATHER_BYTES } from './recognise.ts';
import { zoneName } from './site.ts';
import { readWeatherTable, warnOfIdleTimestamps, type WeatherOptions } from './table.ts';

/**
 * Reads an EPW, TMY3, PVGIS, NSRDB or plain CSV file, or a zip archive with one in it, whichever its content shows it to
 * be.
 *
 * @param source - The file.
 * @param options - The location and the meaning of the times, which only a plain CSV file needs.
 * @returns The weather for an energy analysis, in SI with temperatures in kelvin. What was filled in or dropped is in its
 * `warnings`.
 * @throws A {@link FormatError} that names the line at fault.
 * @category Main calls
 * @example
 * const rows = Array.from({ length: 24 }, (_, hour) => `2023-12-21 ${hour}:00,0,-5`);
 * const bytes = new TextEncoder().encode(['time,global,temperature', ...rows].join('\n'));
 * const site = { latitude: 69.7, longitude: 18.9, timeZone: 1, timestamps: 'start' };
 * readWeather({ name: 'tromso.csv', bytes }, site).airTemperature[0]; // 268.15 K
 */
export function readWeather(source: Source, options: WeatherOptions = {}): Weather {
  source = checkedSource(source);
  checkWeatherOptions(options);
  return readingAs('weather', source, () => readUnpacked(isZip(source) ? weatherFileIn(source) : source, options));
}

function checkWeatherOptions(options: WeatherOptions): void {
  checkOptions(options, ['latitude', 'longitude', 'timeZone', 'timestamps', 'name'], 'ignored');
  for (const key of ['latitude', 'longitude', 'timeZone'] as const) checkNumber(`The option ${key}`, options[key] ?? 0);
  if (!['end', 'middle', 'start'].includes(options.timestamps ?? 'end'))
    refuseArgument('The option timestamps', '"end", "middle" or "start"', options.timestamps);
}

function readUnpacked(source: Source, options: WeatherOptions): Weather {
  const { value: text, warnings } = decodeText(source, MOST_WEATHER_BYTES);
  const report: Report = new Report(source.name);
  // The comments of an EPW file are free text, in which a quote need not be closed.
  const { rows } = readTable(
    text.replace(/^"?comments \d.*/gim, (line) => line.replaceAll('"', '')),
    source.name,
  );
  const start = rows.slice(0, 10).findIndex((row) => isEpwHeader(row) && row.cells.length >= 9);
  if (start >= 0) warnOfIdleTimestamps(options, report);
  const record = start >= 0 ? readEpw(rows.slice(start), report) : readWeatherTable(rows, options, report);
  const { location } = record;
  const differs = (key: 'latitude' | 'longitude' | 'timeZone'): boolean =>
    (options[key] ?? location[key]) !== location[key];
  if (differs('latitude') || differs('longitude'))
    report.warn('The file has its own location, so the one given was not used.');
  if (differs('timeZone'))
    report.warn(
      `The file’s times are in ${zoneName(location.timeZone)}, and so are the results’; the time zone given was not used.`,
    );
  try {
    const own = [...(/[\u0080-\uffff]/.test(location.name) ? warnings : []), ...report.warnings];
    return completeWeather({ ...record, source: source.name, warnings: own }, { measured: true });
  } catch (error) {
    if (error instanceof WeatherError) report.refuse(error.message);
    throw error;
  }
}
