import { isObject, refuse, requireNumber, requireRecord } from './checks.ts';
import { OpticsError } from './errors.ts';

/**
 * Where the sun stands, in degrees from the window's outward normal. {@link directionOf} turns it into a {@link Direction}.
 *
 * @category Directions
 */
export interface SunPosition {
  /** Upwards, from −90 to 90. */
  readonly altitude: number;
  /** To the right as seen from indoors, from −90 to 90. */
  readonly azimuth: number;
}

/**
 * The unit vector towards the sun, in the window's own axes. Make one with {@link directionOf} or {@link directionAt}.
 *
 * @category Directions
 */
export interface Direction {
  /** The cosine of the angle of incidence. */
  readonly normal: number;
  /** The component towards the window's top. */
  readonly up: number;
  /** The component towards the right, as seen from indoors. */
  readonly right: number;
}

/**
 * Normal incidence: the sun straight in front of the window.
 *
 * @category Directions
 */
export const NORMAL: Direction = { normal: 1, up: 0, right: 0 };

const RADIANS = Math.PI / 180;

/**
 * Turns the sun's position into the direction that {@link StackBand.beam} takes.
 *
 * ```text
 * normal = cos(altitude)·cos(azimuth)
 * up     = sin(altitude)
 * right  = cos(altitude)·sin(azimuth)
 * ```
 *
 * @param sun - The altitude and azimuth, in degrees from the window's outward normal, each from −90 to 90.
 * @returns The unit vector towards the sun. Its `normal` is the cosine of the angle of incidence.
 * @category Main calls
 * @example
 * directionOf({ altitude: 45, azimuth: 45 }).normal; // 0.5
 */
export function directionOf(sun: SunPosition): Direction {
  requireRecord('The sun’s position, in degrees,', sun, ['altitude', 'azimuth']);
  const { altitude, azimuth } = sun;
  if (!(Math.abs(altitude) <= 90 && Math.abs(azimuth) <= 90)) {
    throw new OpticsError(
      `The sun at altitude ${altitude}° and azimuth ${azimuth}° is not in front of the window; both are from −90 to 90.`,
    );
  }
  const level = Math.cos(altitude * RADIANS);
  return {
    normal: level * Math.cos(azimuth * RADIANS),
    up: Math.sin(altitude * RADIANS),
    right: level * Math.sin(azimuth * RADIANS),
  };
}

/**
 * The direction with a given cosine of incidence.
 *
 * @param normal - The cosine of the angle of incidence.
 * @param bearing - Where the light comes from in the window's plane, in degrees: 0 is the right, as seen from indoors, and
 * 90 is the top.
 * @category Directions
 * @example
 * directionAt(0.5, 90).up; // 0.866
 */
export function directionAt(normal: number, bearing: number): Direction {
  requireNumber('The cosine of incidence', normal, 'a number from −1 to 1', -1, 1);
  requireNumber('The bearing', bearing, 'a number of degrees');
  const sine = Math.sqrt(1 - normal * normal);
  return { normal, up: sine * Math.sin(bearing * RADIANS), right: sine * Math.cos(bearing * RADIANS) };
}

/** For `beam`, which is called for every sun of a year. The cosine may be past 0 or 1 by rounding. */
export function requireDirection(direction: Direction, isotropic: boolean): void {
  if (
    isObject(direction) &&
    Math.abs(direction.normal - 0.5) < 0.500000001 &&
    (isotropic || Number.isFinite(direction.up + direction.right))
  )
    return;
  refuse(
    'The direction',
    'a unit vector { normal, up, right } in front of the window, as directionOf({ altitude, azimuth }) gives it',
    direction,
  );
}
