export { FormatError, type Place } from '../errors.ts';
export type { Source } from '../source.ts';
export { MONTHS } from './calendar.ts';
export { readWeather } from './read.ts';
export type { StampMeaning } from './stamps.ts';
export type { WeatherOptions } from './table.ts';
