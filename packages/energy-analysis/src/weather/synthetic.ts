import { HOUR } from '../angles.ts';
import { weatherChecks as check } from '../checks.ts';
import { completeWeather } from './complete.ts';
import { sunOfStep, type Timeline, type Weather } from './weather.ts';

/**
 * A made-up temperate year at 45° N, for trying things out. It is no place's weather: temperatures are sine waves about
 * 10 °C, and each day's cloud comes from a fixed sequence. Results from it carry a warning that says so.
 *
 * @param years - How many times the year repeats.
 * @category Main calls
 * @example
 * syntheticWeather().times.length; // 8760
 */
export function syntheticWeather(years = 1): Weather {
  check.number(years, 'years', { low: 1e-300, high: 1e300, words: 'a number above 0' });
  const hours = Array.from({ length: 8760 * years }, (_, hour) => hour % 8760);
  const timeline: Timeline = {
    location: { name: 'Synthetic example climate', latitude: 45, longitude: 0, timeZone: 0 },
    stepHours: 1,
    times: hours.map((hour) => Date.UTC(2001, 0, 1) + (hour + 0.5) * HOUR),
  };
  const wave = (hour: number, period: number, peak: number): number => Math.cos((2 * Math.PI * (hour - peak)) / period);
  // Multiples of the golden ratio spread evenly without repeating.
  const cloudCover = hours.map((hour) => (Math.floor(hour / 24) * 0.618034) % 1);
  const weather = completeWeather({
    ...timeline,
    cloudCover,
    airTemperature: hours.map(
      (hour) =>
        283.15 + 11 * wave(hour, 8760, 4800) + (6 - 4 * cloudCover[hour]) * wave(hour, 24, 15) + 3 * wave(hour, 173, 0),
    ),
    global: hours.map((hour) => {
      const { up, extraterrestrial } = sunOfStep(timeline, hour);
      return extraterrestrial * Math.max(0, up) ** 1.15 * (0.78 - 0.6 * cloudCover[hour] ** 1.5);
    }),
    windSpeed: hours.map((hour) => 3.5 + 2 * wave(hour, 101, 0)),
    windDirection: hours.map((hour) => 250 + 100 * wave(hour, 239, 0)),
  });
  return {
    ...weather,
    record: undefined,
    synthetic: true,
    warnings: ['This is a synthetic example climate, not the weather of any place.'],
  };
}
