import { swinbank } from '@fenestra/window-assembly';
import { WeatherError } from '../errors.ts';
import { completeSolar, SOLAR_MENDS } from './solar.ts';
import { checkTiming } from './timing.ts';
import { sunOfStep, type Readings, type Weather, type WeatherRecord } from './weather.ts';

/** Ferguson and Wright 1984, section 2.2.12. */
const USUAL = { windSpeed: 3, windDirection: 90, cloudCover: 0.5 };

/** With more of the temperatures or of the daytime radiation missing than this, a year would be a guess. */
const MOST_MISSING = 0.1;

const MENDS = {
  temperature: 'no air temperature, which was interpolated',
  ...SOLAR_MENDS,
  sky: 'no long-wave radiation, so Swinbank’s sky was used',
  cloudCover: 'no cloud cover for that sky, which was taken as 50%',
  windSpeed: 'no usable wind speed, which was taken as 3 m/s',
  windDirection: 'no wind direction, which was taken as 90°',
};

type Count = (mend: keyof typeof MENDS) => void;

/**
 * Fills in what is missing and drops what is impossible, with a warning that counts each. Radiation that is out of step
 * with the sun gets a warning.
 *
 * @param options - `measured` refuses radiation that falls largely in the night, as only made-up weather may.
 */
export function completeWeather(record: WeatherRecord, options: { readonly measured?: boolean } = {}): Weather {
  const { location, stepHours, times, instantHours, shiftHours, source } = record;
  const steps = times.length;
  const counts = new Map<keyof typeof MENDS, number>();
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
  const mends = [...counts].map(
    ([mend, rows]) => `${rows} of ${steps} rows ${rows === 1 ? 'has' : 'have'} ${MENDS[mend]}.`,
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
    if (reading === null) return count('temperature');
    const before = known < 0 ? reading : values[known];
    for (let at = known + 1; at <= step; at++)
      values[at] = reading + ((before - reading) * (step - at)) / (step - known);
    known = step;
  });
  return values.fill(values[known], known + 1);
}
