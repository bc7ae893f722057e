import { WeatherError } from '../errors.ts';
import { completeWeather } from './complete.ts';
import { measureTimeOffset, MOST_TIME_SHIFT } from './timing.ts';
import type { Weather, WeatherRecord } from './weather.ts';

/**
 * The same weather with its sun taken later, or earlier. The rows keep their times.
 *
 * @param shift - In s, up to three hours either way. `auto` takes the measured offset, if it is beyond doubt.
 */
export function shiftWeather(weather: Weather, shift: number | 'auto'): Weather {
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
  const columns = [
    'airTemperature',
    'global',
    'beamNormal',
    'diffuse',
    'skyRadiation',
    'windSpeed',
    'windDirection',
  ] as const;
  const readings = Object.fromEntries(columns.map((key) => [key, Array.from(weather[key])]));
  return { ...weather, ...(readings as Record<(typeof columns)[number], number[]>) };
}
