/**
 * A solid layer, such as a pane, a film or a shade. Its front faces outdoors. Its long-wave (thermal infrared)
 * properties are hemispherical, and what it neither passes nor absorbs it reflects.
 *
 * @category Layers and conditions
 */
export interface ThermalLayer {
  /** The thermal resistance from face to face, in m²K/W: thickness over conductivity. It may be 0. */
  readonly resistance: number;
  /** The long-wave transmittance, from 0 to 1. That of glass is 0. */
  readonly transmittance: number;
  /** The emissivity of the outdoor face, from 0 to 1. */
  readonly emissivityFront: number;
  /** The emissivity of the indoor face, from 0 to 1. */
  readonly emissivityBack: number;
}

/**
 * The temperatures on one side of the layers.
 *
 * @category Layers and conditions
 */
export interface Surroundings {
  /** The air's temperature, in kelvin. */
  readonly airTemperature: number;
  /** The mean radiant temperature of everything that the side sees, taken as black, in kelvin. */
  readonly radiantTemperature: number;
}

/**
 * The temperatures on both sides of the layers.
 *
 * @category Layers and conditions
 */
export interface Boundary {
  /** In front of the first layer. */
  readonly outdoor: Surroundings;
  /** Behind the last layer. */
  readonly indoor: Surroundings;
}

/**
 * The sun that one layer absorbs, by where it is absorbed.
 *
 * @category Layers and conditions
 */
export interface Absorbed {
  /** At its outdoor face, in W/m². */
  readonly front: number;
  /** Evenly through its thickness, in W/m². */
  readonly body: number;
  /** At its indoor face, in W/m². */
  readonly back: number;
}

/**
 * What a {@link Convection} is given on each iteration: the temperatures so far, and a way to join nodes.
 *
 * @category Nodes and paths
 */
export interface Links {
  /** The present estimate of each node's temperature, in kelvin, by the node's number. */
  readonly temperatures: ArrayLike<number>;
  /** Adds a heat transfer coefficient, in W/m²K, between any two nodes: neighbours, or a jump past layers. */
  link(one: number, other: number, coefficient: number): void;
  /** The coefficient between two nodes so far, in W/m²K. Radiation is already in it. */
  between(one: number, other: number): number;
}

/**
 * One convective path, as a function that adds its coefficients to the network. It is called again each time the
 * temperatures change. {@link convectivePath} makes the usual kind; write your own for a flow that joins several nodes.
 *
 * @category Nodes and paths
 */
export type Convection = (links: Links) => void;
