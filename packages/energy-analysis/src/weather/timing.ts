import { WeatherError } from '../errors.ts';
import { sunPosition, type Sun } from '../sun/position.ts';
import { checkColumn, checkTimeline } from './check.ts';
import { universalTime, type Timeline, type WeatherRecord } from './weather.ts';

/**
 * How far a weather's radiation is out of step with its sun.
 *
 * @category Weather
 */
export interface TimeOffset {
  /** The shift that would bring them into step, in seconds. Above 0, the sun must be taken later. */
  readonly offset: number;
  /** In seconds. An offset smaller than this may be only the clouds' doing. */
  readonly uncertainty: number;
}

type Radiation = Timeline & Partial<Record<'global' | 'diffuse', ArrayLike<number | null>>>;

/**
 * The largest shift that {@link shiftWeather} takes: three hours, in seconds. A larger error is one of place or time
 * zone, and not of the clock.
 *
 * @category Weather
 */
export const MOST_TIME_SHIFT = 10_800;

/** In W/m². Light beyond about this counts no more, so that dawn and dusk decide, and not the afternoon's clouds. */
const SATURATION = 100;

/** In s: the most that sound files of a whole year show. */
const NOISE = 300;
/** In s: what clouds do to one day. */
const DAILY_SCATTER = 1200;
/** In s: the least offset that is worth a warning. */
const NOTABLE = 900;

function lightAt({ global, diffuse }: Radiation, step: number): number {
  return global?.[step] || diffuse?.[step] || 0;
}

/**
 * Measures how far the middle of a weather's daylight lies from solar noon, which shows a clock that is off.
 *
 * ```text
 * tan δ = −Σ w sin ω / Σ w cos ω
 * w     = tanh(I_g / 100 W/m²)
 * ```
 *
 * δ is the offset as an angle, at 15° to the hour, and ω is the sun's hour angle in each step. The weight w levels off
 * with the global irradiance I_g, so that dawn and dusk decide and afternoon clouds do not. The uncertainty is three
 * standard errors of the days' own offsets, and at least five minutes.
 *
 * **Range.** At least one whole day with some light.
 *
 * @param weather - A {@link Weather} or a {@link WeatherRecord}.
 * @returns The offset in whole minutes and its uncertainty, both given in seconds; or `null` outside that range.
 * @category Weather
 * @example
 * measureTimeOffset(syntheticWeather()).offset; // 0
 */
export function measureTimeOffset(weather: Radiation): TimeOffset | null {
  checkTimeline(weather, 'weather');
  for (const key of ['global', 'diffuse'] as const)
    if (weather[key]) checkColumn(weather[key], `weather.${key}`, { mayLack: true });
  const equator = { latitude: 0, longitude: weather.location.longitude };
  const stepsADay = Math.round(24 / weather.stepHours);
  const days = Array.from({ length: Math.floor(weather.times.length / stepsADay) }, (_, day) => {
    const sums = { morning: 0, noon: 0 };
    for (let step = day * stepsADay; step < (day + 1) * stepsADay; step++) {
      const light = lightAt(weather, step);
      if (light === 0) continue;
      // On the equator, these two are the sine and cosine of the time left until noon.
      const { east, up } = sunPosition(universalTime(weather, step), equator);
      sums.morning += Math.tanh(light / SATURATION) * east;
      sums.noon += Math.tanh(light / SATURATION) * up;
    }
    return sums;
  }).filter(({ morning, noon }) => Math.hypot(morning, noon) > 1e-6);
  if (days.length === 0) return null;

  const [morning, noon] = (['morning', 'noon'] as const).map((key) => days.reduce((sum, day) => sum + day[key], 0));
  const secondsARadian = 43_200 / Math.PI;
  const phase = Math.atan2(morning, noon);
  const squares = days.reduce((sum, day) => sum + (day.morning * Math.cos(phase) - day.noon * Math.sin(phase)) ** 2, 0);
  const standardError =
    days.length < 3
      ? DAILY_SCATTER / Math.sqrt(days.length)
      : (secondsARadian * Math.sqrt((squares * days.length) / (days.length - 1))) / Math.hypot(morning, noon);
  const minutes = Math.round((phase * secondsARadian) / 60);
  return { offset: 60 * minutes || 0, uncertainty: Math.max(NOISE, 3 * standardError) };
}

/** The sine of the sun's height at the end of civil twilight. */
const DARK = -0.1;

/** In W/m²: what an instrument may read in the dark. */
const DARK_READING = 10;
/** In W/m²: how far a reading may pass the sun outside the atmosphere. */
const OVERSHOOT = 100;

/** Says where radiation does not fit the sun. If it was measured, that of another place is refused. */
export function checkTiming(record: WeatherRecord, suns: readonly Sun[], measured: boolean): string[] {
  const sums = { light: 0, night: 0, impossible: 0, outside: 0 };
  suns.forEach(({ up, extraterrestrial }, step) => {
    const light = Math.max(0, lightAt(record, step) - DARK_READING);
    const outside = extraterrestrial * Math.max(0, up);
    sums.light += light;
    sums.outside += outside;
    if (up < DARK) sums.night += light;
    if (light > outside + OVERSHOOT) sums.impossible += light;
  });
  if (sums.light < 0.002 * sums.outside)
    return ['There is next to no solar radiation. Check that its columns are filled in, and are in W/m².'];

  const { offset, uncertainty } = measureTimeOffset(record) ?? { offset: 0, uncertainty: Infinity };
  const { latitude, longitude, timeZone } = record.location;
  const isOff = Math.abs(offset) > Math.max(NOTABLE, uncertainty);
  const night = sums.night / sums.light;
  if (night > 0.25 || (isOff && Math.abs(offset) > MOST_TIME_SHIFT && night > 0.05)) {
    const fit =
      isOff && Math.abs(offset) > MOST_TIME_SHIFT / 2
        ? ` ${placeThatFits(record, offset)}`
        : ` Check those two, and the latitude of ${latitude}°.`;
    const fault = `${Math.round(100 * night)}% of the solar radiation falls in the night, at a longitude of ${longitude}° (east is positive) and a time zone of ${zoneName(timeZone)}.${fit}`;
    if (measured) throw new WeatherError(fault);
    return [fault];
  }
  if (isOff) return [offsetWarning(record, offset)];
  return sums.impossible > 0.05 * sums.light
    ? [
        `${Math.round((100 * sums.impossible) / sums.light)}% of the solar radiation is in steps that have more of it than the sun can give at a latitude of ${latitude}°. Check the latitude’s sign (north is positive), the dates and the unit.`,
      ]
    : [];
}

function offsetWarning(record: WeatherRecord, offset: number): string {
  const shift = offset + 3600 * (record.shiftHours ?? 0);
  const found = `The radiation ${record.shiftHours ? 'still ' : ''}comes ${Math.abs(offset) / 60} min ${offset > 0 ? 'before' : 'after'} the sun of its rows’ times, which moves sun between east and west.`;
  if (Math.abs(shift) > MOST_TIME_SHIFT) return `${found} ${placeThatFits(record, offset)}`;
  const zone = Math.abs(shift) > 2700 ? ' Check the time zone and the longitude first.' : '';
  return `${found}${zone} To bring them into step, set energy.timeShift or --time-shift to auto, or to "${Math.round(shift / 60)} min".`;
}

function placeThatFits({ location }: Timeline, offset: number): string {
  const wrapped = (value: number, period: number): number => value - period * Math.round(value / period);
  const longitude = Math.round(wrapped(location.longitude + offset / 240, 360));
  const zone = Math.round(wrapped(location.timeZone - offset / 3600, 24));
  return `It would fit a longitude near ${longitude}°, or a time zone of ${zoneName(zone)}; correct one of them.`;
}

function zoneName(hours: number): string {
  return `UTC${hours < 0 ? '' : '+'}${hours}`;
}
