import { RADIANS } from '../angles.ts';
import { weatherChecks as check } from '../checks.ts';
import type { Sun } from './position.ts';

/**
 * The sun and the sky at one moment.
 *
 * @category Sky models
 */
export interface Daylight {
  /** The position of the sun, as {@link sunAt} gives it. */
  readonly sun: Sun;
  /** The direct normal irradiance I_b, on a surface that faces the sun, in W/m². */
  readonly beamNormal: number;
  /** The diffuse irradiance I_d on a level surface, in W/m². */
  readonly diffuse: number;
}

/**
 * The sky's diffuse light in three parts, each in W/m².
 *
 * @category Sky models
 */
export interface SkyParts {
  /** From round the sun, on a surface that faces it. */
  readonly circumsolar: number;
  /** From the whole dome, on a level surface. */
  readonly dome: number;
  /** From the horizon, on an upright surface; it may be negative. */
  readonly horizon: number;
}

/**
 * A model of where in the sky diffuse light comes from. Give one as a design's `energy.sky`.
 *
 * @category Sky models
 */
export type SkyModel = (daylight: Daylight) => SkyParts;

/**
 * A sky that is equally bright everywhere. All of its light is in the dome, of which a window at the tilt β gets
 *
 * ```text
 * I = I_d (1 + cos β) / 2
 * ```
 *
 * **Range.** It suits an overcast sky. Under a clear one it gives too little to a window that faces the sun.
 *
 * **Source.** Ferguson and Wright (1984), equation 5.14.
 *
 * @param daylight - The diffuse irradiance I_d on a level surface, in W/m². The sun and its beam play no part.
 * @returns The three parts of the diffuse light, in W/m².
 * @function
 * @category Sky models
 * @example
 * const sun = sunAt(Date.UTC(2001, 5, 21, 12), { latitude: 45, longitude: 0 });
 * isotropic({ sun, beamNormal: 800, diffuse: 100 }).dome; // 100
 */
export const isotropic: SkyModel = (daylight) => {
  checkDaylight(daylight);
  return { circumsolar: 0, dome: daylight.diffuse, horizon: 0 };
};

/** The upper bound of clearness, and then F11 to F23: the all-sites fit of Perez et al. 1990. */
const PEREZ = [
  [1.065, -0.008, 0.588, -0.062, -0.06, 0.072, -0.022],
  [1.23, 0.13, 0.683, -0.151, -0.019, 0.066, -0.029],
  [1.5, 0.33, 0.487, -0.221, 0.055, -0.064, -0.026],
  [1.95, 0.568, 0.187, -0.295, 0.109, -0.152, -0.014],
  [2.8, 0.873, -0.392, -0.362, 0.226, -0.462, 0.001],
  [4.5, 1.132, -1.237, -0.412, 0.288, -0.823, 0.056],
  [6.2, 1.06, -1.6, -0.359, 0.264, -1.127, 0.131],
  [Infinity, 0.678, -0.327, -0.25, 0.156, -1.377, 0.251],
];

/**
 * Perez's sky, which is brighter round the sun and along the horizon. It is the default.
 *
 * ```text
 * circumsolar = I_d F₁ / max(cos z, cos 85°)
 * dome        = I_d (1 − F₁)
 * horizon     = I_d F₂
 *
 * F₁ = F₁₁ + F₁₂ Δ + F₁₃ z, kept from 0 to 1
 * F₂ = F₂₁ + F₂₂ Δ + F₂₃ z
 * Δ  = I_d m / I₀
 * ε  = 1 + (I_b / I_d) / (1 + 1.041 z³)
 * ```
 *
 * z is the sun's zenith angle in radians, m the air mass, and I₀ the irradiance outside the atmosphere. Δ is the sky's
 * brightness. Its clearness ε picks one of eight sets of the six constants.
 *
 * **Range.** Any sky with the sun up. With the sun down it is {@link isotropic}.
 *
 * **Source.** Perez et al. (1990), the fit to all sites. The air mass is that of Kasten and Young (1989).
 *
 * @param daylight - The sun, the direct normal irradiance I_b and the diffuse irradiance I_d, in W/m².
 * @returns The three parts of the diffuse light, in W/m².
 * @function
 * @category Sky models
 * @example
 * const sun = sunAt(Date.UTC(2001, 5, 21, 12), { latitude: 45, longitude: 0 });
 * perez({ sun, beamNormal: 800, diffuse: 100 }).circumsolar; // 59.9
 */
export const perez: SkyModel = (daylight) => {
  checkDaylight(daylight);
  const { sun, beamNormal, diffuse } = daylight;
  check.object(sun, 'sun', 'sunAt gives');
  check.number(sun.up, 'sun.up');
  check.number(sun.extraterrestrial, 'sun.extraterrestrial');
  check.number(beamNormal, 'beamNormal');
  if (sun.up <= 0 || diffuse <= 0) return isotropic(daylight);
  const zenith = Math.acos(Math.min(1, sun.up));
  const clearness = 1 + beamNormal / diffuse / (1 + 1.041 * zenith ** 3);
  // Kasten and Young 1989.
  const airMass = 1 / (sun.up + 0.50572 * (96.07995 - zenith / RADIANS) ** -1.6364);
  const brightness = (diffuse * airMass) / sun.extraterrestrial;
  const [, f11, f12, f13, f21, f22, f23] = PEREZ.find(([bound]) => clearness < bound) ?? PEREZ[PEREZ.length - 1];
  const circumsolar = Math.min(1, Math.max(0, f11 + f12 * brightness + f13 * zenith));
  return {
    circumsolar: (diffuse * circumsolar) / Math.max(sun.up, Math.cos(85 * RADIANS)),
    dome: diffuse * (1 - circumsolar),
    horizon: diffuse * (f21 + f22 * brightness + f23 * zenith),
  };
};

/**
 * The built-in skies, by the names that `energy.sky` takes. Each entry is a {@link SkyModel}. Their equations and
 * sources are under {@link perez} and {@link isotropic}.
 *
 * @category Sky models
 */
export const skies: Readonly<Record<string, SkyModel>> = { perez, isotropic };

function checkDaylight(daylight: Daylight): void {
  check.object(daylight, 'daylight', '{ sun, beamNormal: 800, diffuse: 100 }');
  check.number(daylight.diffuse, 'diffuse');
}
