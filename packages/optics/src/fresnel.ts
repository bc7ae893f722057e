import { requireAngle, requireFields, requireNumber, requireShare } from './checks.ts';
import type { OpticalProperties } from './properties.ts';

/** A homogeneous sheet. */
export interface Substrate {
  readonly refractiveIndex: number;
  /** The extinction coefficient times the thickness, K·L. */
  readonly extinctionThickness: number;
}

/** Written into by the kernel, so that a loop over wavelengths allocates nothing. */
export interface PaneResult {
  transmittance: number;
  reflectance: number;
}

/**
 * An uncoated pane by Fresnel's and Stokes's equations, the two polarisations averaged
 * (Ferguson and Wright 1984, equations 1.1 to 1.13).
 *
 * @param incidence - The angle from the normal, in degrees.
 * @example
 * fresnelPane({ refractiveIndex: 1.52, extinctionThickness: 0.1 }).transmittance; // 0.8307
 */
export function fresnelPane(substrate: Substrate, incidence = 0): OpticalProperties {
  requireSubstrate(substrate);
  requireAngle('The angle of incidence', incidence);
  const { refractiveIndex, extinctionThickness } = substrate;
  const pane = { transmittance: 0, reflectance: 0 };
  stokes(refractiveIndex, extinctionThickness, Math.cos((incidence * Math.PI) / 180), pane);
  return { transmittance: pane.transmittance, reflectanceFront: pane.reflectance, reflectanceBack: pane.reflectance };
}

export function requireSubstrate(substrate: Substrate): void {
  requireFields('A sheet', substrate, ['refractiveIndex', 'extinctionThickness']);
  requireNumber('The refractive index', substrate.refractiveIndex, 'a number of at least 1', 1);
  requireNumber('extinctionThickness (K·L)', substrate.extinctionThickness, 'a number of at least 0', 0, Infinity);
}

export function stokes(index: number, extinction: number, cosine: number, into: PaneResult): void {
  const refracted = Math.sqrt(Math.max(1 - (1 - cosine * cosine) / (index * index), cosine * cosine));
  const passed = Math.exp(-extinction / refracted);
  into.transmittance = 0;
  into.reflectance = 0;
  addPolarisation((cosine - index * refracted) / (cosine + index * refracted), passed, into);
  addPolarisation((index * cosine - refracted) / (index * cosine + refracted), passed, into);
}

function addPolarisation(amplitude: number, passed: number, into: PaneResult): void {
  const surface = amplitude * amplitude;
  const transmittance = surface < 1 ? ((1 - surface) ** 2 * passed) / (1 - (surface * passed) ** 2) : 0;
  into.transmittance += transmittance / 2;
  into.reflectance += (surface * (1 + transmittance * passed)) / 2;
}

/**
 * The sheet that has a given transmittance and reflectance at normal incidence
 * (Furler 1991; Finlayson et al. 1993, equations 7.2.1f to 7.2.1i).
 *
 * @example
 * recoverSubstrate(0.8307, 0.0746).refractiveIndex; // 1.52
 */
export function recoverSubstrate(transmittance: number, reflectance: number): Substrate {
  requireShare('The transmittance', transmittance);
  requireShare('The reflectance', reflectance);
  return substrateOf(transmittance, reflectance);
}

/** {@link recoverSubstrate}, for values that have been checked. */
export function substrateOf(transmittance: number, reflectance: number): Substrate {
  const beta = transmittance ** 2 - reflectance ** 2 + 2 * reflectance + 1;
  // Both roots are rearranged so that they hold for a reflectance or a transmittance of 0.
  const root = Math.sqrt(Math.max(0, beta * beta - 4 * (2 - reflectance) * reflectance));
  const surface = Math.min((2 * reflectance) / (beta + root), 1 - 1e-12);
  const entering = (1 - surface) ** 2;
  const passed = (2 * transmittance) / (entering + Math.sqrt(entering ** 2 + (2 * transmittance * surface) ** 2));
  const amplitude = Math.sqrt(surface);
  return { refractiveIndex: (1 + amplitude) / (1 - amplitude), extinctionThickness: Math.max(0, -Math.log(passed)) };
}
