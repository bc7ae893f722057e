import { requireIndex } from './checks.ts';

/**
 * The node of the outdoor air.
 *
 * @category Nodes and paths
 */
export const OUTDOOR_AIR = 0;
/**
 * The node of everything that the outdoor side sees: the sky and the ground.
 *
 * @category Nodes and paths
 */
export const OUTDOOR_RADIANT = 1;
/**
 * The node of the indoor air.
 *
 * @category Nodes and paths
 */
export const INDOOR_AIR = 2;
/**
 * The node of everything that the indoor side sees: the room's surfaces.
 *
 * @category Nodes and paths
 */
export const INDOOR_RADIANT = 3;

/** Nodes below this have given temperatures. */
export const FIRST_SURFACE = 4;

const LAYER = 'a layer’s index, counted from 0 outdoors';

/**
 * The node of a layer's outdoor face.
 *
 * @param layer - The layer's index, counted from 0 outdoors.
 * @category Nodes and paths
 */
export function frontNode(layer: number): number {
  requireIndex(layer, 'layer', LAYER);
  return FIRST_SURFACE + 2 * layer;
}

/**
 * The node of a layer's indoor face.
 *
 * @param layer - The layer's index, counted from 0 outdoors.
 * @category Nodes and paths
 */
export function backNode(layer: number): number {
  return frontNode(layer) + 1;
}
