import { HOUR } from '../angles.ts';
import { sunDuring, type Coordinates, type Sun } from '../sun/position.ts';

/** Where weather was recorded. */
export interface Location extends Coordinates {
  readonly name: string;
  /** Hours by which its clock is ahead of UTC. */
  readonly timeZone: number;
}

/** When the steps of a weather record lie. */
export interface Timeline {
  readonly location: Location;
  /** The length of every step. */
  readonly stepHours: number;
  /** The middle of each step on the location's clock, in milliseconds since 1970 as `Date.UTC` gives them. */
  readonly times: ArrayLike<number>;
  /** Where radiation is for one instant, and not the step's mean: that instant, in hours after the step's middle. */
  readonly instantHours?: number;
  /** How much later than its steps say the sun is taken, to mend a clock that is off. */
  readonly shiftHours?: number;
}

/** One value for each step, or `null` where it is missing. */
export type Readings = readonly (number | null)[];

/** Weather as it was recorded, in the units of {@link Weather}. A column may be left out whole. */
export interface WeatherRecord extends Timeline {
  readonly airTemperature: Readings;
  readonly global: Readings;
  readonly beamNormal?: Readings;
  readonly diffuse?: Readings;
  readonly skyRadiation?: Readings;
  /** From 0 to 1; used only where `skyRadiation` is missing. */
  readonly cloudCover?: Readings;
  readonly windSpeed?: Readings;
  readonly windDirection?: Readings;
  /** What warnings call it, such as its file's name. */
  readonly source?: string;
  /** What its reader guessed. The completed weather repeats these. */
  readonly warnings?: readonly string[];
}

/** Weather with nothing missing, one value for each step. Radiation is in W/m². */
export interface Weather extends Timeline {
  /** In kelvin. */
  readonly airTemperature: ArrayLike<number>;
  /** On a level surface. */
  readonly global: ArrayLike<number>;
  /** On a surface that faces the sun. */
  readonly beamNormal: ArrayLike<number>;
  /** On a level surface. */
  readonly diffuse: ArrayLike<number>;
  /** Long-wave, on a level surface. */
  readonly skyRadiation: ArrayLike<number>;
  /** In m/s. */
  readonly windSpeed: ArrayLike<number>;
  /** Where it blows from, in degrees clockwise from north. */
  readonly windDirection: ArrayLike<number>;
  /** Whether it was generated, and not measured. */
  readonly synthetic: boolean;
  /** What was filled in or dropped. */
  readonly warnings: readonly string[];
  /** What it was completed from, which a shift in time starts from again. */
  readonly record?: WeatherRecord;
}

/** The time, in milliseconds since 1970 in UTC, on which a step's radiation is centred. */
export function universalTime({ location, times, instantHours = 0, shiftHours = 0 }: Timeline, step: number): number {
  return times[step] + (instantHours + shiftHours - location.timeZone) * HOUR;
}

/** The sun that belongs to a step's radiation. */
export function sunOfStep(timeline: Timeline, step: number): Sun {
  const { location, stepHours, instantHours } = timeline;
  return sunDuring(universalTime(timeline, step), instantHours === undefined ? stepHours * HOUR : 0, location);
}
