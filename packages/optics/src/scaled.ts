import { requireAngle, requireCosine, requireNumber, requireRecords } from './checks.ts';
import { clamp, coated, polynomial, type AngularModel } from './angular.ts';
import { fitCosinePolynomials } from './cosine-polynomial.ts';
import { fresnelPane, requireSubstrate, type Substrate } from './fresnel.ts';
import { createSamples, PROPERTIES, requireSamples, type OpticalProperties, type Samples } from './properties.ts';

/** A layer's solar properties at one angle. */
export interface AngleMeasurement extends OpticalProperties {
  /** From the normal, in degrees. */
  readonly angle: number;
}

/** A reading may lie this far outside 0 to 1; the fit is cut to that range. */
const NOISE = 0.1;

/**
 * A coating whose transmittance and absorptances change with angle as its bare substrate's do
 * (Ferguson and Wright 1984, equation 1.15).
 */
export function scaledBySubstrate(substrate: Substrate): AngularModel {
  requireSubstrate(substrate);
  const { refractiveIndex, extinctionThickness } = substrate;
  // With no absorption at all its ratio would be 0 / 0; this is the limit.
  const sheet = { refractiveIndex, extinctionThickness: Math.max(extinctionThickness, 1e-6) };
  return scaledBy((cosine) => fresnelPane(sheet, (Math.acos(cosine) * 180) / Math.PI));
}

/**
 * A layer measured at six or more angles, through fifth-order cosine polynomials (Ferguson and Wright 1984,
 * equation 1.14). Unless 90° is among them, total reflection there is added, so that the fit cannot run away.
 *
 * @returns The fitted properties at normal incidence, and the model for other angles.
 */
export function fromAngles(measurements: readonly AngleMeasurement[]): {
  normal: OpticalProperties;
  angular: AngularModel;
} {
  requireRecords('The measurements', measurements, ['angle', ...PROPERTIES]);
  for (const row of measurements) {
    requireAngle('angle', row.angle);
    for (const key of PROPERTIES)
      requireNumber(`${key} at ${row.angle}°`, row[key], 'a number from 0 to 1', -NOISE, 1 + NOISE);
  }
  const rows = measurements.some(({ angle }) => angle === 90)
    ? measurements
    : [...measurements, { angle: 90, transmittance: 0, reflectanceFront: 1, reflectanceBack: 1 }];
  const [passed, front, back] = fitCosinePolynomials(
    rows.map(({ angle }) => Math.cos((angle * Math.PI) / 180)),
    PROPERTIES.map((key) => rows.map((row) => row[key])),
  );
  const fitted = (cosine: number): OpticalProperties => {
    const transmittance = clamp(polynomial(passed, cosine), 1);
    return {
      transmittance,
      reflectanceFront: clamp(polynomial(front, cosine), 1 - transmittance),
      reflectanceBack: clamp(polynomial(back, cosine), 1 - transmittance),
    };
  };
  return { normal: fitted(1), angular: scaledBy(fitted) };
}

/** The built-in models for coated glass, by the names that design files use. `substrate` takes 3 mm clear glass. */
export const coatedModels: Readonly<Record<string, AngularModel>> = {
  window4: coated,
  substrate: /* @__PURE__ */ scaledBySubstrate({ refractiveIndex: 1.52, extinctionThickness: 0.05 }),
};

function scaledBy(reference: (cosine: number) => OpticalProperties): AngularModel {
  const shares = ({ transmittance, reflectanceFront, reflectanceBack }: OpticalProperties): number[] => [
    transmittance,
    1 - transmittance - reflectanceFront,
    1 - transmittance - reflectanceBack,
  ];
  const atCosine = (normal: Samples, cosine: number): Samples => {
    requireCosine(cosine);
    const [atNormal, atAngle] = [shares(reference(1)), shares(reference(cosine))];
    const [passed, front, back] = atAngle.map((share, at) =>
      atNormal[at] > 1e-9 ? Math.max(0, share) / atNormal[at] : 1,
    );
    const result = createSamples(normal.transmittance.length);
    normal.transmittance.forEach((own, at) => {
      const transmittance = Math.min(1, own * passed);
      result.transmittance[at] = transmittance;
      result.reflectanceFront[at] = Math.max(0, 1 - transmittance - front * (1 - own - normal.reflectanceFront[at]));
      result.reflectanceBack[at] = Math.max(0, 1 - transmittance - back * (1 - own - normal.reflectanceBack[at]));
    });
    return result;
  };
  return (normal) => {
    requireSamples(normal);
    return (cosine) => atCosine(normal, cosine);
  };
}
