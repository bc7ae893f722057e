import { refuse, requireFinite, requireObject } from './checks.ts';

/**
 * One layer of a solved network.
 *
 * @category Results
 */
export interface LayerState {
  /** The temperature T_f of its outdoor face, in kelvin. */
  readonly frontTemperature: number;
  /** The temperature T_b of its indoor face, in kelvin. */
  readonly backTemperature: number;
  /** Its resistance R from face to face, in m²K/W. */
  readonly resistance: number;
  /** The sun S absorbed evenly through its thickness, in W/m². */
  readonly absorbedInBody: number;
}

/**
 * The temperature inside a layer. Absorbed sun bows the straight line between the faces into a parabola.
 *
 * ```text
 * T = T_f + x (T_b − T_f) + S R x (1 − x) / 2
 * ```
 *
 * **Range.** A uniform layer in a steady state, which absorbs evenly.
 *
 * **Source.** Wright (1998), equation 37, with its x² term negative.
 *
 * @param layer - Its faces' temperatures, its resistance and its absorbed sun.
 * @param depth - The share x of its thickness, from 0 at the front to 1 at the back.
 * @returns The temperature T, in kelvin.
 * @category Results
 * @example
 * temperatureWithin({ frontTemperature: 300, backTemperature: 300, resistance: 0.006, absorbedInBody: 400 }, 0.5); // 300.3
 */
export function temperatureWithin(layer: LayerState, depth: number): number {
  requireObject(layer, 'layer', '{ frontTemperature, backTemperature, resistance, absorbedInBody }');
  for (const key of ['frontTemperature', 'backTemperature', 'resistance', 'absorbedInBody'] as const)
    requireFinite(layer[key], key);
  if (!(typeof depth === 'number' && depth >= 0 && depth <= 1 + 1e-9))
    refuse(depth, 'depth', 'a share of the thickness, from 0 to 1');
  const bulge = (layer.absorbedInBody * layer.resistance * depth * (1 - depth)) / 2;
  return layer.frontTemperature + depth * (layer.backTemperature - layer.frontTemperature) + bulge;
}
