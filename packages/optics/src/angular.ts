import { isList, refuse, requireCosine, requireNumber, requireNumbers } from './checks.ts';
import { stokes, substrateOf, type Substrate } from './fresnel.ts';
import { createSamples, requireSamples, type Samples } from './properties.ts';

/** Prepares a layer from its properties at normal incidence, and then gives them for a cosine of incidence. */
export type AngularModel = (normal: Samples) => (cosine: number) => Samples;

/**
 * Uncoated glass or plastic (Furler 1991; Finlayson et al. 1993, section 7.2.1): the refractive index and absorption
 * are recovered at each wavelength, from each side, and Fresnel's equations give the rest.
 */
export const uncoated: AngularModel = (normal) => {
  requireSamples(normal);
  const count = normal.transmittance.length;
  const front: Substrate[] = [];
  const back: Substrate[] = [];
  for (let at = 0; at < count; at++) {
    const [transmittance, reflectance] = [normal.transmittance[at], normal.reflectanceBack[at]];
    front.push(substrateOf(transmittance, normal.reflectanceFront[at]));
    back.push(reflectance === normal.reflectanceFront[at] ? front[at] : substrateOf(transmittance, reflectance));
  }
  return (cosine) => {
    requireCosine(cosine);
    const result = createSamples(count);
    const fromFront = { transmittance: 0, reflectance: 0 };
    const other = { transmittance: 0, reflectance: 0 };
    for (let at = 0; at < count; at++) {
      stokes(front[at].refractiveIndex, front[at].extinctionThickness, cosine, fromFront);
      const fromBack = back[at] === front[at] ? fromFront : other;
      if (fromBack === other) stokes(back[at].refractiveIndex, back[at].extinctionThickness, cosine, other);
      const transmittance = (fromFront.transmittance + fromBack.transmittance) / 2;
      result.transmittance[at] = transmittance;
      result.reflectanceFront[at] = Math.min(fromFront.reflectance, 1 - transmittance);
      result.reflectanceBack[at] = Math.min(fromBack.reflectance, 1 - transmittance);
    }
    return result;
  };
};

// Finlayson et al. 1993, Table 7.1, from the constant term up.
const CLEAR = { tau: [-0.0015, 3.355, -3.84, 1.46, 0.0288], rho: [0.999, -0.563, 2.043, -2.532, 1.054] };
const BRONZE = { tau: [-0.002, 2.813, -2.341, -0.05725, 0.599], rho: [0.997, -1.868, 6.513, -7.862, 3.225] };

/**
 * Coated glass, films and laminates (Finlayson et al. 1993, section 7.2.2): they follow clear glass at wavelengths
 * where they transmit more than 0.645, and bronze glass elsewhere.
 */
export const coated: AngularModel = (normal) => {
  requireSamples(normal);
  return (cosine) => coatedAt(normal, cosine);
};

function coatedAt(normal: Samples, cosine: number): Samples {
  requireCosine(cosine);
  const [clear, bronze] = [CLEAR, BRONZE].map(({ tau, rho }) => {
    const passed = polynomial(tau, cosine);
    return { passed: Math.max(0, passed), reflected: Math.min(1, polynomial(rho, cosine) - passed) };
  });
  const result = createSamples(normal.transmittance.length);
  for (let at = 0; at < normal.transmittance.length; at++) {
    const { passed, reflected } = normal.transmittance[at] > 0.645 ? clear : bronze;
    const transmittance = Math.min(1, normal.transmittance[at] * passed);
    result.transmittance[at] = transmittance;
    result.reflectanceFront[at] = clamp(normal.reflectanceFront[at] * (1 - reflected) + reflected, 1 - transmittance);
    result.reflectanceBack[at] = clamp(normal.reflectanceBack[at] * (1 - reflected) + reflected, 1 - transmittance);
  }
  return result;
}

/** The value of a polynomial whose coefficients run from the constant term up. */
export function polynomial(coefficients: readonly number[], x: number): number {
  if (!isList(coefficients)) refuse('coefficients', 'a list of numbers', coefficients);
  let sum = 0;
  for (let power = coefficients.length - 1; power >= 0; power--) sum = sum * x + coefficients[power];
  if (!Number.isFinite(sum)) {
    requireNumbers('coefficients', coefficients);
    requireNumber('x', x);
  }
  return sum;
}

export function clamp(value: number, highest: number): number {
  return Math.max(0, Math.min(highest, value));
}
