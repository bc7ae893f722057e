import { swinbank } from '@fenestra/window-assembly';
import { weatherChecks as check } from '../checks.ts';
import { WeatherError } from '../errors.ts';
import { checkRecord } from './check.ts';
import { completeSolar, SOLAR_MENDS } from './solar.ts';
import { checkTiming } from './timing.ts';
import { sunOfStep, type Readings, type Weather, type WeatherRecord } from './weather.ts';

/** Ferguson and Wright 1984, section 2.2.12. */
const USUAL = { windSpeed: 3, windDirection: 90, cloudCover: 0.5 };

/** With more of the temperatures or of the daytime radiation missing than this, a year would be a guess. */
const MOST_MISSING = 0.1;

const MENDS = {
  temperature: 'no air temperature, which was interpolated',
  sky: 'no long-wave radiation, so Swinbank’s sky was used',
  cloudCover: 'no cloud cover for that sky, which was taken as 50%',
  windSpeed: 'no usable wind speed, which was taken as 3 m/s',
  windDirection: 'no wind direction, which was taken as 90°',
};

type Mend = keyof typeof MENDS | keyof typeof SOLAR_MENDS;
type Count = (mend: Mend) => void;

/**
 * Makes weather from your own columns of readings. It fills in what is missing and drops what is impossible, with a
 * warning that counts each. Radiation that is out of step with the sun gets a warning too.
 *
 * - A missing air temperature is interpolated.
 * - One missing part of the solar radiation is found from the other two. Global radiation alone is split by
 *   {@link orgillHollands}.
 * - Missing long-wave radiation is that of Swinbank's (1963) sky, with the record's cloud cover or 50%.
 * - Missing wind is 3 m/s from the east.
 *
 * @param record - The place, the times and the readings.
 * @param options - With `measured: true`, radiation that falls largely in the night is refused, and not only warned of.
 * @throws A {@link WeatherError} if over 10% of the temperatures or of the daytime radiation is missing.
 * @category Main calls
 * @example
 * const weather = completeWeather({
 *   location: { name: 'Roof', latitude: 48, longitude: 8, timeZone: 1 },
 *   stepHours: 1,
 *   times: [Date.UTC(2021, 5, 21, 11, 30), Date.UTC(2021, 5, 21, 12, 30)],
 *   airTemperature: [293.15, 294.15],
 *   global: [700, 750],
 * });
 * weather.windSpeed[0]; // 3 m/s
 */
export function completeWeather(record: WeatherRecord, options: { readonly measured?: boolean } = {}): Weather {
  checkRecord(record);
  check.object(options, 'options', '{ measured: true }');
  check.spelling(options, 'options', ['measured']);
  check.optional('boolean', options.measured, 'options.measured');
  const { location, stepHours, times, instantHours, shiftHours, source } = record;
  const steps = times.length;
  const counts = new Map<Mend, number>();
  const count: Count = (mend) => counts.set(mend, (counts.get(mend) ?? 0) + 1);
  const usual = (key: keyof typeof USUAL, step: number): number => record[key]?.[step] ?? (count(key), USUAL[key]);
  const column = (valueAt: (step: number) => number): Float64Array =>
    new Float64Array(steps).map((_, step) => valueAt(step));

  const airTemperature = interpolated(record.airTemperature, count);
  const suns = Array.from(times, (_, step) => sunOfStep(record, step));
  const timing = checkTiming(record, suns, options.measured ?? false);
  const { daytime, ...solar } = completeSolar(record, suns, count);
  for (const [mend, of, what] of [
    ['temperature', steps, 'air temperature'],
    ['radiation', daytime, 'daytime solar radiation'],
  ] as const) {
    const missing = counts.get(mend) ?? 0;
    if (steps === 0 || missing > MOST_MISSING * of) {
      throw new WeatherError(
        `The ${what} is missing in ${missing} of ${of} rows; at most ${100 * MOST_MISSING}% may be.`,
      );
    }
  }
  const skyRadiation = column(
    (step) => record.skyRadiation?.[step] ?? (count('sky'), swinbank(airTemperature[step], usual('cloudCover', step))),
  );
  const windSpeed = column((step) => usual('windSpeed', step));
  const windDirection = column((step) => usual('windDirection', step));
  const words = { ...MENDS, ...SOLAR_MENDS };
  const mends = [...counts].map(
    ([mend, rows]) => `${rows} of ${steps} rows ${rows === 1 ? 'has' : 'have'} ${words[mend]}.`,
  );
  return {
    location,
    stepHours,
    times: Float64Array.from(times),
    instantHours,
    shiftHours,
    airTemperature,
    ...solar,
    skyRadiation,
    windSpeed,
    windDirection,
    synthetic: false,
    warnings: [
      ...(record.warnings ?? []),
      ...[...timing, ...mends].map((text) => (source ? `${source}: ${text}` : text)),
    ],
    record,
  };
}

/** Linear across each run of missing values, and level at the ends. */
function interpolated(readings: Readings, count: Count): Float64Array {
  const values = new Float64Array(readings.length);
  let known = -1;
  readings.forEach((reading, step) => {
    if (typeof reading !== 'number') return count('temperature');
    const before = known < 0 ? reading : values[known];
    for (let at = known + 1; at <= step; at++)
      values[at] = reading + ((before - reading) * (step - at)) / (step - known);
    known = step;
  });
  return values.fill(values[known], known + 1);
}
