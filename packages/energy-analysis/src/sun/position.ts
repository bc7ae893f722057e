import { DAY, RADIANS } from '../angles.ts';
import { weatherChecks as check, type Domain } from '../checks.ts';

/**
 * A place on the earth.
 *
 * @category The sun
 */
export interface Coordinates {
  /** In degrees; north is positive. */
  readonly latitude: number;
  /** In degrees; east is positive. */
  readonly longitude: number;
}

/**
 * A direction on the earth, as a unit vector.
 *
 * @category The sun
 */
export interface Heading {
  /** Its part towards the east. */
  readonly east: number;
  /** Its part towards the north. */
  readonly north: number;
  /** Its part towards the zenith, which is the sine of its altitude. */
  readonly up: number;
}

/**
 * The direction of the sun, and its strength.
 *
 * @category The sun
 */
export interface Sun extends Heading {
  /** The irradiance outside the atmosphere, in W/m². */
  readonly extraterrestrial: number;
}

/** In W/m² (ASTM E490). */
const SOLAR_CONSTANT = 1366.1;

/** Noon on 1 January 2000, in milliseconds since 1970. */
const J2000 = 946_728_000_000;

const LATITUDE: Domain = { low: -90, high: 90, words: 'an angle from -90 to 90 degrees' };

/**
 * The position of the sun, by the Astronomical Almanac's formulas. It is a vector, so the poles and the zenith are no
 * special cases.
 *
 * ```text
 * g  = 357.528° + 0.9856003° n
 * λ  = 280.46° + 0.9856474° n + 1.915° sin g + 0.02° sin 2g
 * ε  = 23.439° − 4·10⁻⁷° n
 * r  = 1.00014 − 0.01671 cos g − 0.00014 cos 2g
 * I₀ = 1366.1 W/m² / r²
 * ```
 *
 * n is the days since noon on 1 January 2000, g the mean anomaly, λ the ecliptic longitude, ε the obliquity, and r the
 * sun's distance in astronomical units. The sidereal time and the latitude then turn the vector to the place.
 *
 * **Range.** Within 0.01° from 1950 to 2050, and used for any year. Refraction is left out.
 *
 * **Source.** Michalsky (1988). The solar constant is that of ASTM E490.
 *
 * @param time - Milliseconds since 1970 in UTC, as `Date.UTC` gives them.
 * @param place - The latitude and longitude, in degrees north and east.
 * @returns A unit vector towards the sun, and the irradiance I₀ outside the atmosphere in W/m².
 * @category The sun
 * @example
 * sunAt(Date.UTC(2001, 5, 21, 12), { latitude: 90, longitude: 0 }).up; // 0.398
 */
export function sunAt(time: number, place: Coordinates): Sun {
  // A Date does as well as its number.
  const given: unknown = time;
  if (!Number.isFinite(given instanceof Date ? given.getTime() : given))
    check.refuse(time, 'time', 'milliseconds since 1970, as Date.UTC or Date.parse gives');
  checkPlace(place, 'place');
  return sunPosition(time, place);
}

export function checkPlace(place: Coordinates, path: string): void {
  check.object(place, path, '{ latitude: 48, longitude: 8 }');
  check.number(place.latitude, `${path}.latitude`, LATITUDE);
  check.number(place.longitude, `${path}.longitude`);
}

/** {@link sunAt} without its checks, for every step of a weather. */
export function sunPosition(time: number, { latitude, longitude }: Coordinates): Sun {
  const days = (time - J2000) / DAY;
  const anomaly = (357.528 + 0.9856003 * days) * RADIANS;
  const ecliptic = (280.46 + 0.9856474 * days + 1.915 * Math.sin(anomaly) + 0.02 * Math.sin(2 * anomaly)) * RADIANS;
  const obliquity = (23.439 - 4e-7 * days) * RADIANS;
  const sidereal = (280.46061837 + 360.98564736629 * days + longitude) * RADIANS;
  const [x, y, polar] = [
    Math.cos(ecliptic),
    Math.cos(obliquity) * Math.sin(ecliptic),
    Math.sin(obliquity) * Math.sin(ecliptic),
  ];
  const meridian = x * Math.cos(sidereal) + y * Math.sin(sidereal);
  const distance = 1.00014 - 0.01671 * Math.cos(anomaly) - 0.00014 * Math.cos(2 * anomaly);
  return {
    east: y * Math.cos(sidereal) - x * Math.sin(sidereal),
    north: polar * Math.cos(latitude * RADIANS) - meridian * Math.sin(latitude * RADIANS),
    up: polar * Math.sin(latitude * RADIANS) + meridian * Math.cos(latitude * RADIANS),
    extraterrestrial: SOLAR_CONSTANT / (distance * distance),
  };
}

/** The sun at the middle of the sunlit part of a span of milliseconds centred on `time`, or at `time` if it never rises. */
export function sunDuring(time: number, span: number, place: Coordinates): Sun {
  const middle = sunPosition(time, place);
  // The sun's height cannot change faster than the earth turns.
  if (Math.abs(middle.up) >= (Math.PI * span) / DAY) return middle;
  const [start, end] = [sunPosition(time - span / 2, place).up, sunPosition(time + span / 2, place).up];
  if (start > 0 === end > 0) return middle;
  const crossing = start / (start - end);
  return sunPosition(time + (span * (end > 0 ? crossing : crossing - 1)) / 2, place);
}
