// The off-normal correlations of ASHWAT (ASHRAE RP-1311), as the EnergyPlus Engineering Reference prints them.
import { OPENNESS } from './fabric.ts';
import { checkParameter } from './parameters.ts';
import type { SheetModel } from './sheet.ts';

/**
 * How a roller shade's fabric passes light at an angle.
 *
 * ```text
 * through the holes:  A·cosᵇ(90°·θ/θc)    b = 0.6·cos^0.3(90°·A)    θc = 90° − 25°·cos(90°·A)
 * transmittance:      τ₀·cosᶜθ            c = 0.133·(τ_y + 0.003)^−0.467 to τ_y = 0.33, then 0.33·(1 − τ_y)
 * reflectance:        ρ₀
 * ```
 *
 * θ is the angle of incidence, τ₀ and ρ₀ are the totals at normal incidence, and τ_y = (τ₀ − A)/(1 − A) is the yarn's own.
 *
 * **Range.** It was measured up to an openness of 0.14, and holds to 0.2.
 *
 * **Source.** Kotey, Wright and Collins (2009), as the EnergyPlus Engineering Reference prints it.
 *
 * @param openness - A, the holes' share of the area, from 0 to 1.
 * @category Flat sheets
 * @example
 * rollerFabric(0.05).through(Math.cos(Math.PI / 6)); // 0.0420
 */
export function rollerFabric(openness: number): SheetModel {
  checkParameter('openness', OPENNESS, openness);
  const closedness = Math.max(0, Math.sin(((1 - openness) * Math.PI) / 2));
  const cutoff = ((90 - 25 * closedness) * Math.PI) / 180;
  return {
    through: (cosine) => openness * untilCutoff(cosine, cutoff) ** (0.6 * closedness ** 0.3),
    transmittance(normal, cosine) {
      const yarn = shareOfYarn(normal - openness, openness);
      return normal * cosine ** (yarn <= 0.33 ? 0.133 * (yarn + 0.003) ** -0.467 : 0.33 * (1 - yarn));
    },
    reflectance: (normal) => normal,
  };
}

/**
 * How a flat piece of drapery fabric passes light at an angle.
 *
 * ```text
 * through the holes:  A·cosᵇθ             b = max(−0.5·ln A, 0.35)
 * transmittance:      τ₀·cosᶜθ            c = max(−0.5·ln τ₀, 0.35)
 * reflectance:        ρ₀ + (1 − ρ₀)·0.7·ρ_y^0.7·(1 − cos^0.6 θ)
 * ```
 *
 * θ is the angle of incidence, τ₀ and ρ₀ are the totals at normal incidence, and ρ_y = ρ₀/(1 − A) is the yarn's own.
 *
 * **Range.** Any openness. Above 0.9, which is beyond the data, b and c fade to 0.
 *
 * **Source.** Kotey, Wright and Collins (2009), as the EnergyPlus Engineering Reference prints it.
 *
 * @param openness - A, the holes' share of the area, from 0 to 1.
 * @category Flat sheets
 * @example
 * draperyFabric(0.02).transmittance(0.25, 0.5); // 0.155
 */
export function draperyFabric(openness: number): SheetModel {
  checkParameter('openness', OPENNESS, openness);
  const decay = (normal: number, cosine: number): number =>
    normal * cosine ** (Math.max(-0.5 * Math.log(Math.max(normal, 0.01)), 0.35) * presence(openness));
  return {
    through: (cosine) => decay(openness, cosine),
    transmittance: decay,
    reflectance(normal, cosine) {
      return normal + (1 - normal) * 0.7 * shareOfYarn(normal, openness) ** 0.7 * (1 - cosine ** 0.6);
    },
  };
}

/**
 * How an insect screen of square mesh passes light at an angle.
 *
 * ```text
 * through the holes:  A·cosᵇ(90°·θ/θc)    b = 0.1 − 0.45·ln A       θc = arccos(1 − √A)
 * transmittance:      τ₀·cosᶜθ            c = 0.1 − 0.65·ln τ₀
 * reflectance:        ρ₀ + (1 − ρ₀)·0.35·ρ_y·(1 − cosᵖθ)            p = −0.45·ln ρ_y
 * ```
 *
 * θ is the angle of incidence, τ₀ and ρ₀ are the totals at normal incidence, and ρ_y = ρ₀/(1 − A) is the yarn's own.
 *
 * **Range.** Any openness. Above 0.9, which is beyond the data, b and c fade to 0.
 *
 * **Source.** Kotey, Wright and Collins (2009), as the EnergyPlus Engineering Reference prints it.
 *
 * @param openness - A, the holes' share of the area, from 0 to 1.
 * @category Flat sheets
 * @example
 * screenMesh(0.65).transmittance(0.66, 0.5); // 0.511
 */
export function screenMesh(openness: number): SheetModel {
  checkParameter('openness', OPENNESS, openness);
  const cutoff = Math.acos(1 - Math.sqrt(openness));
  const exponent = (slope: number, normal: number): number =>
    (0.1 - slope * Math.log(Math.max(normal, 0.01))) * presence(openness);
  return {
    through: (cosine) => openness * untilCutoff(cosine, cutoff) ** exponent(0.45, openness),
    transmittance: (normal, cosine) => normal * cosine ** exponent(0.65, normal),
    reflectance(normal, cosine) {
      const wire = shareOfYarn(normal, openness);
      return normal + (1 - normal) * 0.35 * wire * (1 - cosine ** (-0.45 * Math.log(Math.max(wire, 0.01))));
    },
  };
}

function untilCutoff(cosine: number, cutoff: number): number {
  const incidence = Math.acos(Math.min(1, cosine));
  return incidence < cutoff ? Math.cos(((incidence / cutoff) * Math.PI) / 2) : 0;
}

/** A share of all the light as a share of the light that meets the yarn. */
function shareOfYarn(share: number, openness: number): number {
  return openness < 1 ? Math.min(1, share / (1 - openness)) : 0;
}

/** The fits would dim a beam even with no yarn at all, so they fade out above an openness of 0.9, beyond their data. */
function presence(openness: number): number {
  return Math.min(1, 10 * (1 - openness));
}
