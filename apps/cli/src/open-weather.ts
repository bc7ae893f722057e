import { syntheticWeather, type Weather } from '@fenestra/energy-analysis';
import { readWeather, type WeatherOptions } from '@fenestra/formats';
import { openFile } from './disk.ts';
import { UsageError } from './terminal.ts';

export interface WeatherFlags extends Omit<WeatherOptions, 'name'> {
  readonly weather?: string;
  /** As a design file writes it. */
  readonly timeShift?: string;
}

/** The design's keys that the options replace. */
export function weatherChanges({ timeShift }: WeatherFlags): Record<string, unknown> {
  return { 'energy.timeShift': timeShift };
}

/** The weather that the options name, or else the synthetic climate. */
export function openWeather({ weather, latitude, longitude, timeZone, timestamps, timeShift }: WeatherFlags): Weather {
  if (weather !== undefined) return readWeather(openFile(weather), { latitude, longitude, timeZone, timestamps });
  if ((latitude ?? longitude ?? timeZone ?? timestamps) !== undefined)
    throw new UsageError('The location options describe a plain CSV file; name one with --weather.');
  if (timeShift !== undefined) throw new UsageError('--time-shift is for a weather file; name one with --weather.');
  return syntheticWeather();
}
