import { weightedMean } from '@fenestra/spectral';
import type { Direction } from '../direction.ts';
import { OpticsError } from '../errors.ts';
import type { Grid } from '../grid.ts';
import type { BeamSplit, MatrixSample, PatchShares, SampledLayer, Sides } from '../sampled-layer.ts';
import { asScattering } from '../scattering.ts';
import { createStackSamples, type StackSamples } from '../stack-properties.ts';
import { patchesOf, sharesAround, type KlemsBasis, type Patch } from './basis.ts';
import { absorbedShares } from './layer.ts';
import { shareReaching, type PatchSide, type Transfer } from './transfer.ts';

/** Neighbouring wavelengths are solved as one while no layer differs by more than this. The error goes as its square. */
const ALIKE = 0.03;

/** Wavelengths from `from` up to, but not including, `to`. */
interface Group {
  readonly from: number;
  readonly to: number;
}

interface PatchLayer {
  alike(one: number, other: number): boolean;
  over(group: Group): Sides<PatchSide>;
}

/** A stack solved for every patch of a Klems basis. Other layers enter with their values at each patch's centre. */
export class KlemsStack {
  readonly #basis: KlemsBasis;
  readonly #weights: Float64Array;
  readonly #count: number;
  /** For each group: each layer's absorption and, last, the room. */
  readonly #solved: readonly (Group & { readonly reaching: readonly Sides<Float64Array>[] })[];

  constructor(samples: readonly SampledLayer[], basis: KlemsBasis, grid: Grid) {
    const patches = patchesOf(basis);
    const layers = samples.map((sample) =>
      sample.kind === 'matrix' ? fromMatrices(sample, basis, patches.length) : fromModel(sample, patches, grid),
    );
    this.#basis = basis;
    this.#weights = Float64Array.from(patches, ({ weight }) => weight);
    this.#count = grid.wavelengths.length;
    this.#solved = groupsOf(layers, this.#count).map((group) => {
      const stack = layers.map((layer) => layer.over(group));
      return {
        ...group,
        reaching: Array.from({ length: stack.length + 1 }, (_, to) => shareReaching(stack, to, this.#weights)),
      };
    });
  }

  beam(direction: Direction): StackSamples {
    return this.#litBy(sharesAround(this.#basis, direction));
  }

  diffuse(): StackSamples {
    return this.#litBy(this.#weights);
  }

  /** Light that has no share in any patch is at grazing incidence, and is reflected. */
  #litBy(shares: Float64Array): StackSamples {
    const layers = this.#solved[0].reaching.length - 1;
    const result = createStackSamples(layers, this.#count);
    const mean = (values: Float64Array): number => weightedMean({ weights: shares }, values);
    const grazing = Math.max(0, 1 - shares.reduce((sum, share) => sum + share, 0));
    for (const { from, to, reaching } of this.#solved) {
      const fromFront = reaching.map(({ front }) => mean(front));
      [...result.absorptances, result.transmittance].forEach((row, index) => row.fill(fromFront[index], from, to));
      result.reflectanceFront.fill(
        Math.max(
          0,
          fromFront.reduce((left, share) => left - share, 1),
        ),
        from,
        to,
      );
      result.reflectanceBack.fill(mean(reaching[layers].back) + grazing, from, to);
    }
    return result;
  }
}

function groupsOf(layers: readonly PatchLayer[], count: number): Group[] {
  const groups: Group[] = [];
  for (let from = 0, to = 1; to <= count; to++) {
    if (to < count && layers.every((layer) => layer.alike(from, to))) continue;
    groups.push({ from, to });
    from = to;
  }
  return groups;
}

function fromMatrices({ basis, matrices }: MatrixSample, wanted: KlemsBasis, size: number): PatchLayer {
  const same = (ring: KlemsBasis[number], index: number): boolean =>
    ring.patches === wanted[index].patches && ring.upperBound === wanted[index].upperBound;
  if (basis.length !== wanted.length || !basis.every(same))
    throw new OpticsError('All measured layers of a stack must be on the same Klems basis.');
  const side = (shares: PatchShares): PatchSide => ({
    transmitted: { matrix: shares.transmitted },
    reflected: { matrix: shares.reflected },
    absorbed: absorbedShares(shares, size),
  });
  const prepared = new Map(
    [...new Set(matrices)].map((one) => [one, { front: side(one.front), back: side(one.back) }]),
  );
  return {
    alike: (one, other) => matrices[one] === matrices[other],
    over: ({ from }) => prepared.get(matrices[from]) as Sides<PatchSide>,
  };
}

function fromModel(sample: Exclude<SampledLayer, MatrixSample>, patches: readonly Patch[], grid: Grid): PatchLayer {
  const layer = asScattering(sample);
  const lit = patches.map(({ direction }) => layer.beam(direction));
  const { front, back } = layer.diffuse;
  const compared = [front.transmitted, front.reflected, back.reflected];
  return {
    alike: (one, other) => compared.every((values) => Math.abs(values[one] - values[other]) <= ALIKE),
    over({ from, to }) {
      // A group without weight still needs values.
      const weights = grid.weights.slice(from, to).map((weight) => weight + 1e-30);
      const total = weights.reduce((sum, weight) => sum + weight);
      const mean = (values: Float64Array): number =>
        weights.reduce((sum, weight, at) => sum + weight * values[from + at], 0) / total;
      const side = (splits: readonly BeamSplit[]): PatchSide => {
        const transfer = (way: 'transmitted' | 'reflected'): Exclude<Transfer, { matrix: unknown }> => ({
          same: new Float64Array(splits.map(({ unscattered }) => mean(unscattered[way]))),
          even: new Float64Array(splits.map(({ scattered }) => mean(scattered[way]))),
        });
        const [transmitted, reflected] = [transfer('transmitted'), transfer('reflected')];
        const absorbed = transmitted.same.map((share, patch) =>
          Math.max(0, 1 - share - transmitted.even[patch] - reflected.same[patch] - reflected.even[patch]),
        );
        return { transmitted, reflected, absorbed };
      };
      return { front: side(lit.map((sides) => sides.front)), back: side(lit.map((sides) => sides.back)) };
    },
  };
}
