import type { Report } from '../report.ts';

/** A row's place in the calendar. */
export interface Stamp {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /** From midnight to the end of the row's step. */
  readonly minutes: number;
  readonly line: number;
}

const MINUTE = 60_000;
const DAY_MINUTES = 1440;

/** A leap year, in which every date exists. */
const ANY_YEAR = 2004;

/**
 * The middle of each row's step, in milliseconds. Each row must follow the one before; years do not count in that,
 * since a typical year takes its months from different ones, and 29 February may be left out.
 *
 * @param isBreak - Whether the file allows a jump from one row to the next.
 */
export function timesOf(
  stamps: readonly Stamp[],
  stepMinutes: number,
  report: Report,
  isBreak?: (before: Stamp, after: Stamp) => boolean,
): number[] {
  const times = stamps.map((stamp) => middleOf(stamp, stepMinutes, report));
  stamps.forEach((stamp, index) => {
    if (index === 0) return;
    const before = stamps[index - 1];
    if (isBreak?.(before, stamp)) return;
    const expected = following(before, stepMinutes);
    const skipsLeapDay = expected.month === 2 && expected.day === 29 && expected.minutes <= stepMinutes;
    if (![expected, ...(skipsLeapDay ? [{ ...expected, month: 3, day: 1 }] : [])].some((one) => sameStep(one, stamp))) {
      report.refuse(
        `The rows are out of order, repeated or missing: ${showStamp(stamp)} comes after ${showStamp(before)}.`,
        { line: stamp.line },
      );
    }
  });
  return times;
}

export function showStamp({ month, day, minutes }: Omit<Stamp, 'year' | 'line'>): string {
  const two = (value: number): string => String(value).padStart(2, '0');
  return `${two(month)}-${two(day)} ${two(Math.floor(minutes / 60))}:${two(Math.round(minutes % 60))}`;
}

export function isDate({ month, day }: Pick<Stamp, 'month' | 'day'>, year = ANY_YEAR): boolean {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

function middleOf(stamp: Stamp, stepMinutes: number, report: Report): number {
  const { year, month, day, minutes, line } = stamp;
  if (!isDate(stamp) || !(minutes >= 0 && minutes < DAY_MINUTES + stepMinutes)) {
    report.refuse(`There is no such date and time as month ${month}, day ${day}, hour ${minutes / 60}.`, { line });
  }
  // Generated files may give any number as the year.
  const usable = year >= 1900 && year <= 2200 && isDate(stamp, year) ? year : ANY_YEAR;
  return Date.UTC(usable, month - 1, day) + (minutes - stepMinutes / 2) * MINUTE;
}

function following(stamp: Stamp, stepMinutes: number): Stamp {
  const minutes = stamp.minutes + stepMinutes;
  if (minutes <= DAY_MINUTES) return { ...stamp, minutes };
  const next = new Date(Date.UTC(ANY_YEAR, stamp.month - 1, stamp.day + 1));
  return { ...stamp, month: next.getUTCMonth() + 1, day: next.getUTCDate(), minutes: minutes - DAY_MINUTES };
}

function sameStep(one: Stamp, other: Stamp): boolean {
  return one.month === other.month && one.day === other.day && Math.abs(one.minutes - other.minutes) < 1e-6;
}

/**
 * The months' names, from January.
 *
 * @category Internals
 */
export const MONTHS: readonly string[] = [
  'Jan',
  'Feb',
  'Mar',
  'Apr',
  'May',
  'Jun',
  'Jul',
  'Aug',
  'Sep',
  'Oct',
  'Nov',
  'Dec',
];
