import { weatherChecks as check } from '../checks.ts';
import { WeatherError } from '../errors.ts';
import { checkWeather } from './check.ts';
import { completeWeather } from './complete.ts';
import { measureTimeOffset, MOST_TIME_SHIFT } from './timing.ts';
import { WEATHER_COLUMNS, type Weather, type WeatherRecord } from './weather.ts';

/**
 * The same weather with its sun taken later or earlier, for a file whose radiation is out of step with its times. The
 * rows keep their times.
 *
 * @param weather - The weather. A shift that it has already is replaced, not added to.
 * @param shift - In seconds, up to three hours either way; above 0 takes the sun later. `auto` takes the offset that
 *   {@link measureTimeOffset} finds, if that exceeds its uncertainty.
 * @category Weather
 * @example
 * shiftWeather(syntheticWeather(), 1800).shiftHours; // 0.5
 */
export function shiftWeather(weather: Weather, shift: number | 'auto'): Weather {
  checkWeather(weather);
  if (shift !== 'auto' && typeof shift !== 'number') check.refuse(shift, 'shift', 'a number of seconds, or "auto"');
  const record = { ...(weather.record ?? recordOf(weather)), shiftHours: 0 };
  const seconds = shift === 'auto' ? measuredShift(record) : shift;
  if (!(Math.abs(seconds) <= MOST_TIME_SHIFT))
    throw new WeatherError(`A time shift is in seconds, and at most ${MOST_TIME_SHIFT} either way, but is ${seconds}.`);
  if (seconds / 3600 === (weather.shiftHours ?? 0)) return weather;
  const { shiftHours, global, beamNormal, diffuse, warnings } = completeWeather({
    ...record,
    shiftHours: seconds / 3600,
  });
  return { ...weather, shiftHours, global, beamNormal, diffuse, warnings, record };
}

function measuredShift(record: WeatherRecord): number {
  const { offset = 0, uncertainty = 0 } = measureTimeOffset(record) ?? {};
  return Math.abs(offset) > uncertainty && Math.abs(offset) <= MOST_TIME_SHIFT ? offset : 0;
}

function recordOf(weather: Weather): WeatherRecord {
  const readings = Object.fromEntries(WEATHER_COLUMNS.map((key) => [key, Array.from(weather[key])]));
  return { ...weather, ...(readings as Record<(typeof WEATHER_COLUMNS)[number], number[]>) };
}
