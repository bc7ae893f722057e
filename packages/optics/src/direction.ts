import { isObject, refuse, requireNumber, requireRecord } from './checks.ts';
import { OpticsError } from './errors.ts';

/** Where the sun stands, in degrees from the window's outward normal. */
export interface SunPosition {
  /** Upwards, from −90 to 90. */
  readonly altitude: number;
  /** To the right as seen from indoors, from −90 to 90. */
  readonly azimuth: number;
}

/** The unit vector towards the sun, in the window's own axes. */
export interface Direction {
  /** The cosine of the angle of incidence. */
  readonly normal: number;
  readonly up: number;
  /** As seen from indoors. */
  readonly right: number;
}

/** Normal incidence. */
export const NORMAL: Direction = { normal: 1, up: 0, right: 0 };

const RADIANS = Math.PI / 180;

/**
 * The direction of a sun in front of the window.
 *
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

/** The direction with a given cosine of incidence, turned by `bearing` degrees from the right towards the top. */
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
