import { FormatError } from '../errors.ts';
import type { Report } from '../report.ts';
import { quoted } from '../text/decode.ts';
import { isDate, MONTHS, timesOf, type Stamp } from './calendar.ts';

/**
 * Which part of its step a row's time names.
 *
 * @category Weather
 */
export type StampMeaning = 'end' | 'middle' | 'start';

/** A row's date and time as text. */
export interface WrittenTime {
  readonly text: string;
  readonly line: number;
}

/** The steps of a table. */
export interface Steps {
  readonly stepMinutes: number;
  readonly times: readonly number[];
  /** Hours ahead of UTC, where the times say. */
  readonly timeZone?: number;
  /** Whether the last step ends at midnight. */
  readonly endsDay: boolean;
}

const WRITTEN =
  /^(\d{1,4})([-./])(\d{1,2})\2(\d{1,4})(?:(?:T|,? +)(\d{1,2}):(\d\d)(?::\d\d(?:\.\d+)?)? ?([ap]m)? ?(z|utc|gmt|[+-]\d\d:?\d\d)?)?$/i;

/** Reads dates such as 2021-03-14 13:00, 14.03.2021 13:00 and 3/14/2021 1:00 PM. With slashes, the order that runs on is taken. */
export function readSteps(written: readonly WrittenTime[], meaning: StampMeaning, report: Report): Steps {
  const parts = written.map(
    ({ text, line }) =>
      WRITTEN.exec(withMarks(withoutMonthName(text))) ??
      report.refuse(`${quoted(text)} is not a date and time; write it as 2021-03-14 13:00.`, { line }),
  ) as (string | undefined)[][];
  const [, first = '', mark, , , , , , zone] = parts[0];
  const shifted = parts.findIndex((part) => part[8] !== zone);
  if (shifted >= 0)
    report.refuse('The offset from UTC changes here. Give all times in UTC or in standard time.', {
      line: written[shifted].line,
    });

  const orders =
    first.length === 4
      ? [[1, 3, 4]]
      : mark === '.'
        ? [[4, 3, 1]]
        : [
            [4, 1, 3],
            [4, 3, 1],
          ];
  const attempts = orders.map((order) =>
    attempt(() =>
      stepsOf(
        parts.map((part, at) => stampOf(part, order, written[at].line)),
        meaning,
        report,
      ),
    ),
  );
  const readable = attempts.filter((one): one is Steps => !(one instanceof FormatError));
  if (readable.length === 0)
    throw (attempts as FormatError[]).reduce((one, other) =>
      (other.place.line ?? 0) > (one.place.line ?? 0) ? other : one,
    );
  if (readable.some(({ times }) => times[0] !== readable[0].times[0])) {
    report.refuse(`${quoted(written[0].text)} could have the day or the month first; write dates as 2021-03-14.`, {
      line: written[0].line,
    });
  }
  return { ...readable[0], timeZone: zone === undefined ? undefined : hoursOf(zone) };
}

/** `14 Mar 2023` or `14-Mar-23`, as spreadsheets write it, becomes `14.3.2023`. */
function withoutMonthName(text: string): string {
  return text.replace(/^(\d\d?)[ -]([a-z]{3})[a-z]*[ -]/i, (whole, day: string, name: string) => {
    const month = MONTHS.findIndex((one) => one.toLowerCase() === name.toLowerCase());
    return month < 0 ? whole : `${day}.${month + 1}.`;
  });
}

/** `20230314:1300`, as PVGIS writes it, `20230314T130000` and `202303141300` become `2023-03-14 13:00`. */
function withMarks(text: string): string {
  return text.replace(/^(\d{4})(\d\d)(\d\d)[:T ]?(\d\d):?(\d\d)(?::?\d\d)?/, '$1-$2-$3 $4:$5');
}

function attempt(read: () => Steps): Steps | FormatError {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}

function stampOf(part: readonly (string | undefined)[], order: readonly number[], line: number): Stamp {
  const [year, month, day] = order.map((group) => Number(part[group]));
  const half = part[7]?.toLowerCase();
  const hour = half ? (Number(part[5]) % 12) + (half === 'pm' ? 12 : 0) : Number(part[5] ?? 0);
  return {
    year: year < 100 ? year + (year < 50 ? 2000 : 1900) : year,
    month,
    day,
    minutes: 60 * hour + Number(part[6] ?? 0),
    line,
  };
}

function stepsOf(stamps: readonly Stamp[], meaning: StampMeaning, report: Report): Steps {
  const second =
    stamps.at(1) ?? report.refuse('The file needs at least two rows of weather.', { line: stamps[0].line });
  const stepMinutes = (second.minutes - stamps[0].minutes + 1440) % 1440;
  if (!(stepMinutes > 0 && stepMinutes <= 60))
    report.refuse('The rows must be in order, and at most an hour apart.', { line: second.line });
  const ends = stamps.map((stamp) => {
    const minutes = stamp.minutes + stepMinutes * { end: 0, middle: 0.5, start: 1 }[meaning];
    if ((minutes > 0 && minutes <= 1440) || !isDate(stamp, stamp.year)) return { ...stamp, minutes };
    // Midnight ends the day before, and a step may reach into the next.
    const days = minutes > 0 ? 1 : -1;
    const date = new Date(Date.UTC(stamp.year, stamp.month - 1, stamp.day + days));
    return {
      ...stamp,
      year: date.getUTCFullYear(),
      month: date.getUTCMonth() + 1,
      day: date.getUTCDate(),
      minutes: minutes - 1440 * days,
    };
  });
  return { stepMinutes, times: timesOf(ends, stepMinutes, report), endsDay: ends[ends.length - 1].minutes === 1440 };
}

function hoursOf(zone: string): number {
  return /^[a-z]/i.test(zone)
    ? 0
    : (zone.startsWith('-') ? -1 : 1) * (Number(zone.slice(1, 3)) + Number(zone.slice(-2)) / 60);
}
