import { requireRecords } from '../checks.ts';
import { directionAt, type Direction } from '../direction.ts';
import { OpticsError } from '../errors.ts';

/**
 * One ring of a Klems basis. Angles are in degrees from the normal.
 *
 * @category Measured scattering (BSDF)
 */
export interface KlemsRing {
  /** The angle of the patches' centres. */
  readonly center: number;
  /** The angle at which the ring ends. It starts where the one before ends. */
  readonly upperBound: number;
  /** The number of equal patches round the ring. */
  readonly patches: number;
}

/**
 * A division of the hemisphere into patches, as rings from the normal outwards. In each ring, the first patch is centred on
 * the azimuth φ = 0. φ is the direction in which light travels, so sun from above is at φ = 270°.
 *
 * @category Measured scattering (BSDF)
 */
export type KlemsBasis = readonly KlemsRing[];

/**
 * One patch of a Klems basis.
 *
 * @category Measured scattering (BSDF)
 */
export interface Patch {
  /** Towards the source of the light that travels along the patch's centre. */
  readonly direction: Direction;
  /** Its share of diffuse light: its projected solid angle over π. */
  readonly weight: number;
}

const RADIANS = Math.PI / 180;

/** φ is the direction of travel, so the sun from above is at φ = 270°. */
const TRAVEL_TO_BEARING = 180;

/**
 * The patches of a Klems basis, in the order of its matrices. The last ring must end at 90°.
 *
 * @category Measured scattering (BSDF)
 * @example
 * const basis = [{ center: 0, upperBound: 30, patches: 1 }, { center: 60, upperBound: 90, patches: 4 }];
 * patchesOf(basis).length; // 5
 * patchesOf(basis)[0].weight; // 0.25
 */
export function patchesOf(basis: KlemsBasis): Patch[] {
  requireRecords('A Klems basis', basis, ['center', 'upperBound', 'patches']);
  if (basis.at(-1)?.upperBound !== 90) throw new OpticsError('The last ring of a Klems basis must end at 90°.');
  return basis.flatMap(({ center, upperBound, patches }, ring) => {
    const lowerBound = ring === 0 ? 0 : basis[ring - 1].upperBound;
    if (!(center >= lowerBound && center < upperBound && Number.isInteger(patches) && patches > 0)) {
      throw new OpticsError(
        `Ring ${ring + 1} of the Klems basis needs at least one patch, and its centre between its bounds.`,
      );
    }
    const weight = (Math.sin(upperBound * RADIANS) ** 2 - Math.sin(lowerBound * RADIANS) ** 2) / patches;
    return Array.from({ length: patches }, (_, patch) => ({
      direction: directionAt(Math.cos(center * RADIANS), (360 * patch) / patches + TRAVEL_TO_BEARING),
      weight,
    }));
  });
}

/**
 * Each patch's share in a direction, linear between the patches' centres. Past the last ring's centre the shares fall
 * to nothing at 90°.
 */
export function sharesAround(basis: KlemsBasis, { normal, up, right }: Direction): Float64Array {
  const incidence = Math.acos(Math.min(1, normal)) / RADIANS;
  const turn = ((Math.atan2(up, right) / RADIANS + 720 - TRAVEL_TO_BEARING) / 360) % 1;
  const shares = new Float64Array(basis.reduce((sum, ring) => sum + ring.patches, 0));
  let first = 0;
  basis.forEach(({ center, patches }, ring) => {
    const neighbour =
      incidence >= center ? (basis.at(ring + 1)?.center ?? 90) : ring === 0 ? -Infinity : basis[ring - 1].center;
    const share = Math.max(0, 1 - (incidence - center) / (neighbour - center));
    const before = Math.floor(turn * patches);
    shares[first + (before % patches)] += share * (before + 1 - turn * patches);
    shares[first + ((before + 1) % patches)] += share * (turn * patches - before);
    first += patches;
  });
  return shares;
}
