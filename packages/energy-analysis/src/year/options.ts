import type { Design } from '@fenestra/window-assembly';
import type { OutsideShading } from '../shading/outside.ts';
import type { Orientation } from '../sun/plane.ts';
import type { SkyModel } from '../sun/skies.ts';
import type { ShadeControl } from '../window/control.ts';

/** A day of the year. Both count from 1. */
export interface MonthDay {
  readonly month: number;
  readonly day: number;
}

/** Whole days, both ends included. It may run over the new year. */
export interface Period {
  readonly from: MonthDay;
  readonly to: MonthDay;
}

/** How a year is run. */
export interface EnergyOptions extends OutsideShading {
  /** By default the eight points of the compass from north, at the design's tilt. */
  readonly orientations?: readonly Orientation[];
  /** Of the room's air and surfaces, in kelvin; by default 21 °C. */
  readonly indoorTemperature?: number;
  /** Relative, for the hours of condensation; by default 0.5. */
  readonly indoorHumidity?: number;
  /** By default 0.2. */
  readonly groundReflectance?: number;
  /** By default Perez's. */
  readonly sky?: SkyModel;
  /** `file` (the default) takes the weather's own beam and diffuse; `orgill-hollands` splits its global radiation. */
  readonly decomposition?: 'file' | 'orgill-hollands';
  /** How much later than the weather's times say the sun is taken, in s; `auto` measures it. By default 0. */
  readonly timeShift?: number | 'auto';
  /** Whether overhang, fins and setback also hide part of the sky and the ground; by default they do. VISION shades only the beam. */
  readonly shadeDiffuse?: boolean;
  /** By default always. */
  readonly control?: ShadeControl | 'always' | 'never';
  /** By default all of the weather. */
  readonly period?: Period;
  /** By default 15 September to 15 May, as in VISION's sample, and half a year later south of the equator. */
  readonly heatingSeason?: Period;
}

/** A design, and how its year is run. */
export interface EnergyDesign extends Design {
  readonly energy?: EnergyOptions;
}

/** The eight points of the compass, from north. */
export function compass(tilt: number): Orientation[] {
  return Array.from({ length: 8 }, (_, point) => ({ azimuth: 45 * point, tilt }));
}

export function usualHeatingSeason(latitude: number): Period {
  const [from, to] = latitude < 0 ? [3, 11] : [9, 5];
  return { from: { month: from, day: 15 }, to: { month: to, day: 15 } };
}

export function isWithin(date: MonthDay, { from, to }: Period): boolean {
  const [now, first, last] = [date, from, to].map(({ month, day }) => 100 * month + day);
  return first <= last ? now >= first && now <= last : now >= first || now <= last;
}
