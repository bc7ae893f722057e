import { OpticsError } from '../errors.ts';
import { isVisible, mapBands, splitBands, type Grid } from '../grid.ts';
import type { OpticalLayer } from '../layer.ts';
import type { Bands, OpticalProperties } from '../properties.ts';
import type { MatrixSample, PatchShares, Sides } from '../sampled-layer.ts';
import { patchesOf, type KlemsBasis } from './basis.ts';

/** A layer's measured scattering. */
export interface KlemsData extends Bands<Sides<PatchShares>> {
  readonly basis: KlemsBasis;
  /** The visible band's share in the solar matrices, beside spectral layers; by default its share of the solar weighting. */
  readonly visibleShare?: number;
}

/** A layer from matrices on a Klems basis. A stack that holds one is solved by the matrix method (Klems 1994). */
export function klemsLayer(data: KlemsData): OpticalLayer {
  const { basis } = data;
  const size = patchesOf(basis).length;
  const shares = mapBands(data, (matrices) => flatten(matrices, size));
  return {
    data: mapBands(data, (matrices) => atNormal(matrices, size)),
    sample(grid: Grid): MatrixSample {
      const steps = splitBands(shares, grid, data.visibleShare);
      const [inside, outside] = [steps.inside, steps.outside].map((values) => unflatten(values, size));
      return { kind: 'matrix', basis, matrices: grid.wavelengths.map((one) => (isVisible(one) ? inside : outside)) };
    },
  };
}

/** What each incident patch loses to absorption. */
export function absorbedShares({ transmitted, reflected }: PatchShares, size: number): Float64Array {
  const absorbed = new Float64Array(size).fill(1);
  for (let incident = 0, entry = 0; incident < size; incident++) {
    for (let outgoing = 0; outgoing < size; outgoing++, entry++)
      absorbed[incident] -= transmitted[entry] + reflected[entry];
  }
  return absorbed;
}

/** The four matrices, and then the absorptances, as one list of shares that may not be negative. */
function flatten({ front, back }: Sides<PatchShares>, size: number): Float64Array {
  const matrices = [front.transmitted, front.reflected, back.transmitted, back.reflected];
  if (matrices.some((matrix) => matrix.length !== size * size)) {
    throw new OpticsError(`Each matrix needs ${size} × ${size} values for its basis.`);
  }
  const values = new Float64Array(4 * size * size + 2 * size);
  matrices.forEach((matrix, index) => values.set(matrix, index * size * size));
  [front, back].forEach((side, index) => values.set(absorbedShares(side, size), (4 * size + index) * size));
  for (const value of values) {
    if (!(value > -1e-9))
      throw new OpticsError('A matrix has a negative value, or passes on more light than a patch receives.');
  }
  return values;
}

function unflatten(values: Float64Array, size: number): Sides<PatchShares> {
  const matrix = (index: number): Float64Array => values.subarray(index * size * size, (index + 1) * size * size);
  return {
    front: { transmitted: matrix(0), reflected: matrix(1) },
    back: { transmitted: matrix(2), reflected: matrix(3) },
  };
}

function atNormal({ front, back }: Sides<PatchShares>, size: number): OpticalProperties {
  const total = (matrix: Float64Array): number => matrix.subarray(0, size).reduce((sum, share) => sum + share, 0);
  return {
    transmittance: total(front.transmitted),
    reflectanceFront: total(front.reflected),
    reflectanceBack: total(back.reflected),
  };
}
