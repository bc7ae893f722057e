import type { Sides } from '../sampled-layer.ts';

/** Where the light in each incident patch goes: on along the same patch, evenly everywhere, or by a full matrix. */
export type Transfer = { readonly same: Float64Array; readonly even: Float64Array } | { readonly matrix: Float64Array };

/** One side of a layer, patch by patch. */
export interface PatchSide {
  readonly transmitted: Transfer;
  readonly reflected: Transfer;
  readonly absorbed: Float64Array;
}

/** The bounces are followed until a sweep adds less than this. */
const TOLERANCE = 1e-7;

/** Enough for that tolerance between reflectances of 0.997. */
const MOST_SWEEPS = 3000;

/**
 * Klems's matrix method, run backwards: instead of following light from one incident patch, it follows a destination
 * back to every incident patch at once. The destination is absorption in one layer, or (`layers.length`) the room.
 * His matrix inverses are summed as series of bounces, which needs only products of a matrix and a vector.
 *
 * @param weights - Each patch's share of diffuse light.
 * @returns For light arriving in each patch at the stack's front and back, the share that reaches the destination.
 */
export function shareReaching(
  layers: readonly Sides<PatchSide>[],
  destination: number,
  weights: Float64Array,
): Sides<Float64Array> {
  const last = layers.length;
  const spaces = (): Float64Array[] => Array.from({ length: last + 1 }, () => new Float64Array(weights.length));
  // Space k lies just outdoors of layer k. The "new" parts have not yet been traced to the spaces beside them.
  const [inward, outward, newInward, newOutward] = [spaces(), spaces(), spaces(), spaces()];
  if (destination === last) {
    newInward[last].fill(1);
  } else {
    newInward[destination].set(layers[destination].front.absorbed);
    newOutward[destination + 1].set(layers[destination].back.absorbed);
  }

  for (let sweep = 0, moving = true; moving && sweep < MOST_SWEEPS; sweep++) {
    moving = false;
    for (let space = last; space > 0; space--) {
      if (!matters(newInward[space])) continue;
      if (space > 1) traceBack(layers[space - 1].front.transmitted, newInward[space], newInward[space - 1], weights);
      if (space < last) traceBack(layers[space - 1].back.reflected, newInward[space], newOutward[space], weights);
      moveInto(inward[space], newInward[space]);
    }
    for (let space = 1; space < last; space++) {
      if (!matters(newOutward[space])) continue;
      moving = true;
      traceBack(layers[space].front.reflected, newOutward[space], newInward[space], weights);
      if (space < last - 1)
        traceBack(layers[space].back.transmitted, newOutward[space], newOutward[space + 1], weights);
      moveInto(outward[space], newOutward[space]);
    }
  }
  traceBack(layers[0].front.transmitted, inward[1], newInward[0], weights);
  traceBack(layers[last - 1].back.transmitted, outward[last - 1], newOutward[last], weights);
  traceBack(layers[last - 1].back.reflected, inward[last], newOutward[last], weights);
  return { front: newInward[0], back: newOutward[last] };
}

/** Adds to each incident patch the worth of the outgoing patches that its light goes to. */
function traceBack(transfer: Transfer, worth: Float64Array, into: Float64Array, weights: Float64Array): void {
  const size = worth.length;
  if ('matrix' in transfer) return addProduct(transfer.matrix, worth, into);
  let mean = 0;
  for (let patch = 0; patch < size; patch++) mean += weights[patch] * worth[patch];
  for (let patch = 0; patch < size; patch++)
    into[patch] += transfer.same[patch] * worth[patch] + transfer.even[patch] * mean;
}

/** Adds a matrix times a vector. It is most of a fabric's rating, so four rows share each pass over the vector. */
function addProduct(matrix: Float64Array, vector: Float64Array, into: Float64Array): void {
  const size = vector.length;
  let row = 0;
  for (; row + 4 <= size; row += 4) {
    let a = 0,
      b = 0,
      c = 0,
      d = 0;
    for (let column = 0, entry = row * size; column < size; column++, entry++) {
      const value = vector[column];
      a += matrix[entry] * value;
      b += matrix[entry + size] * value;
      c += matrix[entry + 2 * size] * value;
      d += matrix[entry + 3 * size] * value;
    }
    into[row] += a;
    into[row + 1] += b;
    into[row + 2] += c;
    into[row + 3] += d;
  }
  for (; row < size; row++) {
    for (let column = 0; column < size; column++) into[row] += matrix[row * size + column] * vector[column];
  }
}

function matters(values: Float64Array): boolean {
  for (let patch = 0; patch < values.length; patch++) if (values[patch] > TOLERANCE) return true;
  return false;
}

function moveInto(total: Float64Array, part: Float64Array): void {
  for (let patch = 0; patch < part.length; patch++) total[patch] += part[patch];
  part.fill(0);
}
