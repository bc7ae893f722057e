import {
  isObject,
  refuse,
  requireNumbers,
  requireOneOf,
  requireRecord,
  requireShare,
  requireSpelling,
} from './checks.ts';
import { average, thermalInfrared } from '@fenestra/spectral';
import { OpticsError } from './errors.ts';
import { conserves, requireSpectralColumns, type SpectralData } from './properties.ts';

/** Hemispherical long-wave properties, from 0 to 1. */
export interface InfraredProperties {
  readonly transmittance: number;
  readonly emissivityFront: number;
  readonly emissivityBack: number;
}

/** Uncoated soda-lime glass (NFRC 301). */
export const UNCOATED_GLASS: InfraredProperties = { transmittance: 0, emissivityFront: 0.84, emissivityBack: 0.84 };

/** A spectrum must reach this far (µm) to give an emissivity: NFRC 301 measures to 25 µm, older instruments to 20. */
const FAR_ENOUGH = 20;

/** A face with a higher normal emissivity counts as uncoated, unless it is said to be coated. */
const MOST_COATED = 0.65;

const FIELDS = ['transmittance', 'emissivityFront', 'emissivityBack'];

/**
 * Hemispherical emissivity from the normal one (Rubin 1987; Finlayson et al. 1993, equations 3.3a and 3.3b).
 *
 * @param coated - Whether the surface is a conductive coating; by default, where `normal` is at most 0.65.
 * @example
 * hemisphericalEmissivity(0.89); // 0.84
 */
export function hemisphericalEmissivity(normal: number, coated: boolean = normal <= MOST_COATED): number {
  requireShare('The normal emissivity', normal);
  requireOneOf('coated', coated, [true, false]);
  return fromNormal(normal, coated);
}

function fromNormal(normal: number, coated = normal <= MOST_COATED): number {
  const coefficients = coated ? [1.3217, -1.8766, 4.6586, -5.8349, 2.7406] : [0.1569, 3.7669, -5.4398, 2.4733];
  return Math.min(1, normal * coefficients.reduceRight((sum, coefficient) => sum * normal + coefficient));
}

/**
 * Long-wave properties from a spectrum, weighted by a 300 K black body (NFRC 301);
 * `null` where the spectrum does not reach 20 µm.
 *
 * @param coated - Which sides are coated; a side left out is judged by its emissivity.
 */
export function infraredFromSpectrum(
  data: SpectralData,
  coated: { readonly front?: boolean; readonly back?: boolean } = {},
): InfraredProperties | null {
  requireSpectralColumns(data);
  const sides: unknown = coated;
  if (!isObject(sides)) refuse('coated', '{ front?, back? }', sides);
  requireSpelling(sides, ['front', 'back']);
  for (const side of ['front', 'back']) requireOneOf(side, sides[side] ?? false, [true, false]);
  const { wavelengths } = data;
  requireNumbers('wavelengths', wavelengths);
  if (wavelengths[0] >= 100)
    throw new OpticsError(`The spectrum starts at ${wavelengths[0]} µm; if that is in nanometres, divide by 1000.`);
  const last = wavelengths.length - 1;
  if (!(wavelengths[last] >= FAR_ENOUGH && wavelengths[last - 1] >= 5)) return null;
  const mean = (values: ArrayLike<number>): number => average({ wavelengths, values }, thermalInfrared);
  const transmittance = mean(data.transmittance);
  const emissivity = (reflectance: ArrayLike<number>, side?: boolean): number =>
    Math.min(1 - transmittance, fromNormal(Math.max(0, 1 - transmittance - mean(reflectance)), side));
  return {
    transmittance,
    emissivityFront: emissivity(data.reflectanceFront, coated.front),
    emissivityBack: emissivity(data.reflectanceBack, coated.back),
  };
}

/** The same layer seen from the other side. */
export function flipInfrared(infrared: InfraredProperties): InfraredProperties {
  requireRecord('The infrared properties', infrared, FIELDS);
  const { transmittance, emissivityFront, emissivityBack } = infrared;
  return { transmittance, emissivityFront: emissivityBack, emissivityBack: emissivityFront };
}

/** Throws an {@link OpticsError} unless the values are shares of the incident radiation. */
export function checkInfrared(infrared: InfraredProperties): void {
  requireRecord('The infrared properties', infrared, FIELDS);
  const { transmittance, emissivityFront, emissivityBack } = infrared;
  if (conserves(transmittance, emissivityFront, emissivityBack)) return;
  throw new OpticsError(
    `The infrared transmittance is ${transmittance} and the emissivities are ${emissivityFront} and ${emissivityBack}; none may be negative, and transmittance plus either emissivity is at most 1.`,
  );
}
