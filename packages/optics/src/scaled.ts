import { requireAngle, requireCosine, requireNumber, requireRecords } from './checks.ts';
import { clamp, coated, polynomial, type AngularModel } from './angular.ts';
import { fitCosinePolynomials } from './cosine-polynomial.ts';
import { fresnelPane, requireSubstrate, type Substrate } from './fresnel.ts';
import { createSamples, PROPERTIES, requireSamples, type OpticalProperties, type Samples } from './properties.ts';

/**
 * A layer's solar properties at one angle of incidence, as {@link fromAngles} takes them.
 *
 * @category Angular models
 */
export interface AngleMeasurement extends OpticalProperties {
  /** From the normal, in degrees. */
  readonly angle: number;
}

/** A reading may lie this far outside 0 to 1; the fit is cut to that range. */
const NOISE = 0.1;

/**
 * VISION's angular model of coated glass. The transmittance T and each side's absorptance A change with the angle of
 * incidence θ in the same proportion as Tₛ and Aₛ of the bare substrate, which {@link fresnelPane} gives. The rest is reflected:
 *
 * ```text
 * T(θ) = T(0)·Tₛ(θ) / Tₛ(0)
 * A(θ) = A(0)·Aₛ(θ) / Aₛ(0)
 * R(θ) = 1 − T(θ) − A(θ)
 * ```
 *
 * **Range.** 0° to 90°. It leaves out any angular effect of the coating itself.
 *
 * **Source.** Ferguson and Wright (1984), equation 1.15.
 *
 * @param substrate - The refractive index and K·L of the glass without its coating.
 * @returns A model for {@link specularLayer}.
 * @category Angular models
 * @example
 * const solar = { transmittance: 0.6, reflectanceFront: 0.17, reflectanceBack: 0.22 };
 * const angular = scaledBySubstrate({ refractiveIndex: 1.52, extinctionThickness: 0.05 });
 * const pane = specularLayer({ data: { solar }, angular });
 * const stack = stackBand({ layers: [pane], weighting: nfrc300.solar, band: 'solar' });
 * stack?.beam(directionOf({ altitude: 60, azimuth: 0 })).transmittance; // 0.544
 */
export function scaledBySubstrate(substrate: Substrate): AngularModel {
  requireSubstrate(substrate);
  const { refractiveIndex, extinctionThickness } = substrate;
  // With no absorption at all its ratio would be 0 / 0; this is the limit.
  const sheet = { refractiveIndex, extinctionThickness: Math.max(extinctionThickness, 1e-6) };
  return scaledBy((cosine) => fresnelPane(sheet, (Math.acos(cosine) * 180) / Math.PI));
}

/**
 * The angular model of a layer that was measured at several angles. Its transmittance and reflectances are each fitted by
 * {@link fitCosinePolynomials}. Unless 90° is among the angles, total reflection there is added, so that the fit cannot run
 * away. At every wavelength, the transmittance and absorptances then change in the same proportion as the fitted ones.
 *
 * **Range.** At least six different angles, 90° included. They should span from near the normal to 60° or more.
 *
 * **Source.** Ferguson and Wright (1984), equation 1.14.
 *
 * @param measurements - The solar properties, from 0 to 1, at angles in degrees.
 * @returns The fitted properties at normal incidence, and the model for other angles.
 * @category Angular models
 * @example
 * const glass = { refractiveIndex: 1.52, extinctionThickness: 0.1 };
 * const rows = [0, 15, 30, 45, 60, 75].map((angle) => ({ angle, ...fresnelPane(glass, angle) }));
 * const { normal, angular } = fromAngles(rows);
 * const pane = specularLayer({ data: { solar: normal }, angular });
 * const stack = stackBand({ layers: [pane], weighting: nfrc300.solar, band: 'solar' });
 * stack?.beam(directionOf({ altitude: 60, azimuth: 0 })).transmittance; // 0.74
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

/**
 * The built-in angular models of coated glass, by the names that a design file gives as `coatedModel`. Each entry is an
 * {@link AngularModel}.
 *
 * @category Angular models
 */
export const coatedModels: Readonly<Record<string, AngularModel>> = {
  window4: coated,
  /** {@link scaledBySubstrate} for 3 mm clear glass, with a refractive index of 1.52 and a K·L of 0.05. */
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
