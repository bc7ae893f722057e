import { requireAngle, requireNumber } from './checks.ts';
import { requireDirection } from './direction.ts';
import { requireSubstrate, type Substrate } from './fresnel.ts';
import { requireGrid } from './grid.ts';
import type { OpticalLayer } from './layer.ts';

/** VISION's 0.0127 mm Teflon film: this K·L gives its stated 0.981 at normal incidence. */
export const TEFLON_FILM: Substrate = { refractiveIndex: 1.34, extinctionThickness: 0.0193 };

/**
 * The transmittance of level slits of film (Hollands et al. 1978; Ferguson and Wright 1984, equations 1.16 to 1.22).
 * Light that a film reflects or transmits goes on inwards either way.
 *
 * @param depth - The gap's width over the slits' spacing.
 * @param profile - The sun's profile angle, in degrees.
 * @example
 * honeycombTransmittance(6.5, 30); // 0.910
 */
export function honeycombTransmittance(depth: number, profile: number, film: Substrate = TEFLON_FILM): number {
  requireSlits(depth, film);
  requireAngle('The profile angle', profile);
  return throughSlits(depth, profile, film);
}

function requireSlits(depth: number, film: Substrate): void {
  requireNumber('The depth', depth, 'the gap’s width over the slits’ spacing, a number of at least 0', 0);
  requireSubstrate(film);
}

function throughSlits(depth: number, profile: number, film: Substrate): number {
  const { refractiveIndex: index, extinctionThickness } = film;
  const angle = (Math.abs(profile) * Math.PI) / 180;
  const cosine = Math.sin(angle);
  if (cosine === 0) return 1;
  const refracted = Math.sqrt(1 - (Math.cos(angle) / index) ** 2);
  const surface =
    (((cosine - index * refracted) / (cosine + index * refracted)) ** 2 +
      ((index * cosine - refracted) / (index * cosine + refracted)) ** 2) /
    2;
  const passed = Math.exp(-extinctionThickness / refracted);
  const onward = surface < 1 ? surface + ((1 - surface) ** 2 * passed) / (1 - surface * passed) : 1;
  const crossings = depth * Math.tan(angle);
  const whole = Math.floor(crossings);
  return onward ** whole * (1 - (crossings - whole) * (1 - onward));
}

/** Slits as a layer of a stack. As in VISION they absorb nothing: what does not pass is reflected. */
export function honeycombLayer(depth: number, film: Substrate = TEFLON_FILM): OpticalLayer {
  requireSlits(depth, film);
  return {
    data: null,
    sample(grid) {
      requireGrid(grid);
      const { wavelengths } = grid;
      return {
        kind: 'specular',
        isotropic: false,
        specular(direction) {
          requireDirection(direction, false);
          const { normal, up } = direction;
          const passed = throughSlits(depth, (Math.atan2(up, normal) * 180) / Math.PI, film);
          const reflectance = new Float64Array(wavelengths.length).fill(1 - passed);
          return {
            transmittance: new Float64Array(wavelengths.length).fill(passed),
            reflectanceFront: reflectance,
            reflectanceBack: reflectance,
          };
        },
      };
    },
  };
}
