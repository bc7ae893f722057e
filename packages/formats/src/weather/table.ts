import type { Location, WeatherRecord } from '@fenestra/energy-analysis';
import type { Report } from '../report.ts';
import { baseName } from '../source.ts';
import { quoted } from '../text/decode.ts';
import { detectNumberStyle } from '../text/numbers.ts';
import type { Row } from '../text/table.ts';
import { columnsOf, timeColumns, zoneInHeadings } from './headings.ts';
import { levelPlane, pvgisSite } from './pvgis.ts';
import { readColumns } from './rows.ts';
import { nsrdbSite, tmy3Site, zoneName } from './site.ts';
import { readSteps, type StampMeaning, type WrittenTime } from './stamps.ts';

/**
 * What a plain CSV file does not say: the site's `latitude` in degrees north, its `longitude` in degrees east, its
 * `timeZone` in hours ahead of UTC, and a `name`. A file that has its own location keeps it.
 *
 * @category Weather
 */
export interface WeatherOptions extends Partial<Location> {
  /** Which part of its step a row's time names; by default the end. */
  readonly timestamps?: StampMeaning;
}

const SITES = [tmy3Site, pvgisSite, nsrdbSite];

/** A table with headings: TMY3, PVGIS or NSRDB, whose first lines give the location, or a plain one. */
export function readWeatherTable(all: readonly Row[], options: WeatherOptions, report: Report): WeatherRecord {
  const at = all.slice(0, 50).findIndex((row) => timeColumns(row).length > 0 && row.cells.length > 2);
  if (at < 0)
    report.refuse(
      'This is not a weather file. Give an EPW, TMY3, PVGIS or NSRDB file, or a CSV with columns headed time, global and temperature.',
    );
  const { headings, rows: below } = withUnits(all[at], all.slice(at + 1));
  const site = SITES.map((read) => read(all.slice(0, at), headings, report)).find(Boolean);
  const rows = site?.hasLegend ? withoutLegend(headings, below) : below;
  const last =
    rows.at(-1) ?? report.refuse('The file is cut short: it has no rows of weather.', { line: headings.line });
  const steps = readSteps(
    writtenTimes(headings, rows, report),
    site?.timestamps ?? options.timestamps ?? 'end',
    report,
  );
  const specs = columnsOf(headings, steps.stepMinutes / 60, report);
  const style = detectNumberStyle(
    rows.slice(0, 500).flatMap(({ cells }) => Object.values(specs).map(({ index }) => cells.at(index) ?? '')),
  );
  const data = { rows, style, report };
  const plane = site && !specs.global ? levelPlane(headings, data) : null;
  if (!specs.airTemperature || !(specs.global ?? plane ?? (specs.beamNormal && specs.diffuse)))
    report.refuse(`There is no column headed "${specs.airTemperature ? 'global' : 'temperature'}".`, {
      line: headings.line,
    });
  const needed = Math.max(...[specs.global, specs.airTemperature].map((spec) => spec?.index ?? 0));
  if ((last.cells.length <= needed && rows[0].cells.length > needed) || (site?.hasWholeDays && !steps.endsDay))
    report.refuse('The file is cut short: it ends in the middle of a row or of a day.', { line: last.line });

  if (site?.timestamps) warnOfIdleTimestamps(options, report);
  else if (!options.timestamps)
    report.warn(
      'Each time was taken as the end of its row’s step; if it is the start or the middle, say so with the timestamps option.',
    );
  const stated = steps.timeZone ?? zoneInHeadings(headings);
  const location = site?.location ?? givenLocation({ ...options, timeZone: stated ?? options.timeZone }, report);
  return {
    location: { ...location, timeZone: stated ?? location.timeZone },
    stepHours: steps.stepMinutes / 60,
    times: steps.times,
    instantHours: site?.instantHours,
    ...readColumns(data, specs),
    ...plane,
  };
}

export function warnOfIdleTimestamps({ timestamps }: WeatherOptions, report: Report): void {
  if (timestamps) report.warn('The format says what its times mean, so the timestamps option was not used.');
}

function writtenTimes(headings: Row, rows: readonly Row[], report: Report): WrittenTime[] {
  const columns = timeColumns(headings);
  return rows.map(({ cells, line }) => {
    const parts = columns.map((index) => cells.at(index) ?? '');
    if (parts.length < 4) return { text: parts.join(' '), line };
    const [year, month, day, hour, minute = '0'] = parts.map(
      (part, at) =>
        /^(\d+)(?:[.,]0+)?$/.exec(part)?.[1] ??
        report.refuse(`The ${headings.cells[columns[at]]} is ${quoted(part)}, but must be a whole number.`, { line }),
    );
    return { text: `${year.padStart(4, '0')}-${month}-${day} ${hour}:${minute.padStart(2, '0')}`, line };
  });
}

/** The rows down to the last that has a time. */
function withoutLegend(headings: Row, rows: readonly Row[]): readonly Row[] {
  const [column] = timeColumns(headings);
  return rows.slice(0, rows.findLastIndex(({ cells }) => /^\d+(?:[-./:]|$)/.test(cells.at(column) ?? '')) + 1);
}

/** A row below the headings that has no time holds their units. */
function withUnits(headings: Row, rows: readonly Row[]): { headings: Row; rows: readonly Row[] } {
  const units = rows.at(0)?.cells;
  if (!units || /\d/.test(units.at(timeColumns(headings)[0])?.replace(/(utc|gmt).*/i, '') ?? ''))
    return { headings, rows };
  const cells = headings.cells.map((heading, at) => {
    const unit = units.at(at)?.replace(/^[([]|[)\]]$/g, '');
    return unit && !/[)\]]$/.test(heading) ? `${heading} (${unit})` : heading;
  });
  return { headings: { ...headings, cells }, rows: rows.slice(1) };
}

function givenLocation({ name, latitude, longitude, timeZone }: WeatherOptions, report: Report): Location {
  if (latitude === undefined || longitude === undefined)
    report.refuse('A plain CSV file has no location. Give its latitude and longitude, and its time zone.');
  const zone = timeZone ?? Math.round(longitude / 15);
  if (timeZone === undefined) report.warn(`No time zone was given, so ${zoneName(zone)} was taken from the longitude.`);
  return { name: name ?? baseName(report.file), latitude, longitude, timeZone: zone };
}
