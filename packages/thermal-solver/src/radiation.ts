import { requireLayers } from './checks.ts';
import type { ThermalLayer } from './model.ts';
import { backNode, frontNode, INDOOR_RADIANT, OUTDOOR_RADIANT } from './nodes.ts';

/**
 * Two nodes that exchange long-wave radiation. The net flux between them is `factor` · σ · (T₁⁴ − T₂⁴).
 *
 * @category Radiation
 */
export interface Exchange {
  /** The node on the outdoor side. */
  readonly one: number;
  /** The node on the indoor side. */
  readonly other: number;
  /** The exchange factor, from 0 to 1, with all reflections counted. */
  readonly factor: number;
}

/**
 * Every pair of nodes that exchange long-wave radiation, and its exchange factor. That includes faces which see each
 * other through a film or a shade.
 *
 * Each face in turn emits one unit, and the factor is what another absorbs of it after all reflections. Between two
 * opaque faces with the emissivities ε₁ and ε₂ it is
 *
 * ```text
 * F = 1 / (1 / ε₁ + 1 / ε₂ − 1)
 * ```
 *
 * **Range.** Grey, diffuse, parallel layers that are wide beside their spacing, in black surroundings.
 *
 * **Source.** Wright (2008), equations 5 to 16. The radiosities are found by recursion, in place of his matrix.
 *
 * @param layers - The layers, from outdoors in.
 * @returns Each pair once, if its factor is above 0.
 * @category Radiation
 * @example
 * const glass = { resistance: 0, transmittance: 0, emissivityFront: 0.84, emissivityBack: 0.84 };
 * radiantExchanges([glass, glass])[1].factor; // 0.724
 */
export function radiantExchanges(layers: readonly ThermalLayer[]): Exchange[] {
  requireLayers(layers);
  const count = layers.length;
  // Space k lies just outdoors of layer k. These are the reflectances of all that is on either side of it.
  const outward = [0];
  const inward = new Array<number>(count + 1).fill(0);
  for (let space = 0; space < count; space++) {
    const { transmittance, emissivityFront, emissivityBack } = layers[space];
    const through = transmittance * bounces(1 - transmittance - emissivityFront, outward[space]);
    outward.push(1 - transmittance - emissivityBack + transmittance * through * outward[space]);
  }
  for (let space = count - 1; space >= 0; space--) {
    const { transmittance, emissivityFront } = layers[space];
    inward[space] = 1 - transmittance - emissivityFront + transmittance * passing(space) * inward[space + 1];
  }

  const exchanges: Exchange[] = [];
  follow(OUTDOOR_RADIANT, 0, 1);
  for (let layer = 0; layer < count; layer++) {
    const { emissivityFront, emissivityBack } = layers[layer];
    follow(frontNode(layer), layer, emissivityFront * outward[layer] * bounces(outward[layer], inward[layer]));
    follow(backNode(layer), layer + 1, emissivityBack * bounces(outward[layer + 1], inward[layer + 1]));
  }
  return exchanges;

  function passing(layer: number): number {
    const { transmittance, emissivityBack } = layers[layer];
    return transmittance * bounces(1 - transmittance - emissivityBack, inward[layer + 1]);
  }

  // By reciprocity, only what lies indoors of the emitting face needs following.
  function follow(one: number, firstSpace: number, firstFlux: number): void {
    const absorb = (other: number, factor: number): void => {
      if (factor > 0 && other !== one) exchanges.push({ one, other, factor });
    };
    let flux = firstFlux;
    for (let space = firstSpace; space < count && flux > 0; space++) {
      absorb(frontNode(space), layers[space].emissivityFront * flux);
      flux *= passing(space);
      absorb(backNode(space), layers[space].emissivityBack * inward[space + 1] * flux);
    }
    absorb(INDOOR_RADIANT, flux);
  }
}

/** The sum of the bounces between two reflectances. Nothing is emitted between two perfect mirrors. */
function bounces(one: number, other: number): number {
  const lost = 1 - one * other;
  return lost > 1e-14 ? 1 / lost : 0;
}
