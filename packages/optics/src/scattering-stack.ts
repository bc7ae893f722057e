import type { Direction } from './direction.ts';
import type { ScatteringSample, Sides, Split } from './sampled-layer.ts';
import { multipleReflections } from './specular-stack.ts';
import { createStackSamples, type StackSamples } from './stack-properties.ts';

/** One kind of flux in the spaces of a stack. Space k lies just outdoors of layer k. */
class Fluxes {
  readonly inward: Float64Array;
  readonly outward: Float64Array;
  /** What each layer adds to the flux that leaves its back, and its front. */
  readonly intoInward: Float64Array;
  readonly intoOutward: Float64Array;
  readonly #layers: readonly Sides<Split>[];
  readonly #reflectances: Float64Array;

  constructor(layers: readonly Sides<Split>[]) {
    const spaces = (): Float64Array => new Float64Array(layers.length + 1);
    this.#layers = layers;
    this.inward = spaces();
    this.outward = spaces();
    this.intoInward = spaces();
    this.intoOutward = spaces();
    this.#reflectances = spaces();
  }

  /** Edwards's embedding with sources, at one wavelength. */
  solve(at: number, fromOutdoors: number, fromIndoors: number): void {
    const { inward, outward, intoInward, intoOutward } = this;
    const layers = this.#layers;
    const behind = this.#reflectances;
    // First outward[k] holds only what would come back were nothing going in.
    outward[layers.length] = fromIndoors;
    for (let k = layers.length - 1; k >= 0; k--) {
      const { front, back } = layers[k];
      const returned = behind[k + 1] * multipleReflections(back.reflected[at], behind[k + 1]);
      behind[k] = front.reflected[at] + back.transmitted[at] * returned * front.transmitted[at];
      outward[k] =
        intoOutward[k] +
        back.transmitted[at] * (outward[k + 1] + returned * (back.reflected[at] * outward[k + 1] + intoInward[k]));
    }
    inward[0] = fromOutdoors;
    outward[0] += behind[0] * fromOutdoors;
    for (let k = 0; k < layers.length; k++) {
      const { front, back } = layers[k];
      const leaving = front.transmitted[at] * inward[k] + back.reflected[at] * outward[k + 1] + intoInward[k];
      inward[k + 1] = leaving * multipleReflections(back.reflected[at], behind[k + 1]);
      outward[k + 1] += behind[k + 1] * inward[k + 1];
    }
  }

  net(space: number): number {
    return this.inward[space] - this.outward[space];
  }
}

/** Beam fluxes first, and then the diffuse fluxes that their scattering feeds (Wright and Kotey 2006). */
export function combineScattering(layers: readonly ScatteringSample[], direction: Direction): StackSamples {
  const last = layers.length;
  const count = layers[0].diffuse.front.transmitted.length;
  const lit = layers.map((layer) => layer.beam(direction));
  const beam = new Fluxes(lit.map(({ front, back }) => ({ front: front.unscattered, back: back.unscattered })));
  const diffuse = new Fluxes(layers.map((layer) => layer.diffuse));
  const shine = (at: number, fromOutdoors: number): void => {
    beam.solve(at, fromOutdoors, 1 - fromOutdoors);
    for (let k = 0; k < last; k++) {
      const front = lit[k].front.scattered;
      const back = lit[k].back.scattered;
      diffuse.intoInward[k] = front.transmitted[at] * beam.inward[k] + back.reflected[at] * beam.outward[k + 1];
      diffuse.intoOutward[k] = front.reflected[at] * beam.inward[k] + back.transmitted[at] * beam.outward[k + 1];
    }
    diffuse.solve(at, 0, 0);
  };

  const result = createStackSamples(last, count);
  for (let at = 0; at < count; at++) {
    shine(at, 1);
    result.transmittance[at] = beam.inward[last] + diffuse.inward[last];
    result.reflectanceFront[at] = beam.outward[0] + diffuse.outward[0];
    for (let k = 0; k < last; k++) {
      result.absorptances[k][at] = Math.max(0, beam.net(k) + diffuse.net(k) - beam.net(k + 1) - diffuse.net(k + 1));
    }
    shine(at, 0);
    result.reflectanceBack[at] = beam.inward[last] + diffuse.inward[last];
  }
  return result;
}
