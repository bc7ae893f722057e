import { isList, refuse, requireCosine, requireNumber, requireNumbers } from './checks.ts';
import { stokes, substrateOf, type Substrate } from './fresnel.ts';
import { createSamples, requireSamples, type Samples } from './properties.ts';

/**
 * How a layer's properties change with the angle of incidence. A model is given the properties at normal incidence, and
 * returns a function that gives them for any cosine of incidence. Pass one to {@link specularLayer} as `angular`.
 *
 * @category Angular models
 */
export type AngularModel = (normal: Samples) => (cosine: number) => Samples;

/**
 * The angular model of uncoated glass or plastic, and the default of {@link specularLayer}. At each wavelength, and from
 * each side, {@link recoverSubstrate} finds the refractive index and absorption that give the measured values. The
 * equations of {@link fresnelPane} then give the values at an angle. The two sides' transmittances are averaged.
 *
 * **Range.** One homogeneous sheet, from 0° to 90°.
 *
 * **Source.** Furler (1991), as Finlayson et al. (1993) give it in section 7.2.1.
 *
 * @category Angular models
 * @example
 * const solar = { transmittance: 0.834, reflectanceFront: 0.075, reflectanceBack: 0.075 };
 * const pane = specularLayer({ data: { solar }, angular: uncoated });
 * const stack = stackBand({ layers: [pane], weighting: nfrc300.solar, band: 'solar' });
 * stack?.beam(directionOf({ altitude: 60, azimuth: 0 })).transmittance; // 0.748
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
 * WINDOW's angular model of coated glass, applied films and laminates. The transmittance T and each reflectance R follow
 * from their values T₀ and R₀ at normal incidence, by two quartics τ and ρ in the cosine of incidence:
 *
 * ```text
 * T = T₀·τ
 * R = R₀·(1 − g) + g,  where g = ρ − τ
 *
 *              1        cos      cos²     cos³      cos⁴
 * clear   τ   −0.0015   3.355   −3.840    1.460     0.0288
 *         ρ    0.999   −0.563    2.043   −2.532     1.054
 * bronze  τ   −0.002    2.813   −2.341   −0.05725   0.599
 *         ρ    0.997   −1.868    6.513   −7.862     3.225
 * ```
 *
 * The quartics of clear glass are used at wavelengths where T₀ is above 0.645, and those of bronze glass elsewhere.
 *
 * **Range.** 0° to 90°. The curves were fitted to uncoated glass, and describe no particular coating.
 *
 * **Source.** Finlayson et al. (1993), equations 7.2.2a to 7.2.2d and Table 7.1.
 *
 * @category Angular models
 * @example
 * const solar = { transmittance: 0.6, reflectanceFront: 0.17, reflectanceBack: 0.22 };
 * const pane = specularLayer({ data: { solar }, angular: coated });
 * const stack = stackBand({ layers: [pane], weighting: nfrc300.solar, band: 'solar' });
 * stack?.beam(directionOf({ altitude: 60, azimuth: 0 })).transmittance; // 0.510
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

/**
 * The value at `x` of a polynomial whose coefficients run from the constant term up.
 *
 * @category Cosine polynomials
 * @example
 * polynomial([1, 2, 3], 0.5); // 2.75
 */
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
