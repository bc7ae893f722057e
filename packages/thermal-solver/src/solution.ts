import { requireBoundary, requireObject } from './checks.ts';
import { Circuit } from './circuit.ts';
import { NetworkError } from './errors.ts';
import type { Boundary } from './model.ts';
import { FIRST_SURFACE, INDOOR_AIR, INDOOR_RADIANT, OUTDOOR_AIR, OUTDOOR_RADIANT } from './nodes.ts';

/**
 * The heat that enters the room, which is negative for a loss (Wright 2008, equation 4). Transmitted sun is not in it.
 *
 * @category Results
 */
export interface Gain {
  /** To the room's air, in W/m². */
  readonly convective: number;
  /** To the room's surfaces as long-wave radiation, in W/m². */
  readonly radiant: number;
}

/**
 * What {@link ThermalNetwork.solve} gives: the temperatures, the U-factor and the other indices of a solved network.
 *
 * ```text
 * q   = U (T_e,out − T_e,in) + Σ Nᵢ Sᵢ
 * T_e = f T_radiant + (1 − f) T_air
 * ```
 *
 * q is the heat that enters the room, and U the U-factor. Each side's effective temperature T_e is weighted by its
 * radiant fraction f. Of the sun Sᵢ absorbed at a surface, the inward fraction Nᵢ flows indoors. The indices are found
 * with the solved coefficients held, so they exist even with no temperature difference and no sun.
 *
 * **Source.** Wright (2008), equations 21 to 33.
 *
 * @hideconstructor
 * @category Main calls
 * @example
 * const glass = { resistance: 0.003, transmittance: 0, emissivityFront: 0.84, emissivityBack: 0.84 };
 * const solution = new ThermalNetwork([glass]).solve({
 *   outdoor: { airTemperature: 255, radiantTemperature: 255 },
 *   indoor: { airTemperature: 294, radiantTemperature: 294 },
 *   convection: [convectivePath(OUTDOOR_AIR, frontNode(0), 26), convectivePath(backNode(0), INDOOR_AIR, 3.5)],
 * });
 * solution.surfaceTemperatures[1]; // 263.6 K
 * solution.gain().radiant; // -126 W/m²
 */
export class Solution {
  /** The temperatures of the layers' faces in kelvin: two for each layer, from outdoors in. */
  readonly surfaceTemperatures: readonly number[];
  /** For each of those faces, the share of the heat put in there that flows indoors (equation 25). */
  readonly inwardFractions: readonly number[];
  /** The U-factor, from both outdoor nodes to both indoor nodes, in W/m²K (equation 21). */
  readonly uFactor: number;
  /** The weight of the radiant temperature in the outdoor side's effective temperature (equation 33). */
  readonly radiantFractionOutdoor: number;
  /** The weight of the radiant temperature in the indoor side's effective temperature. */
  readonly radiantFractionIndoor: number;
  /** The absorbed sun that flows indoors, in W/m² (equation 22). */
  readonly inwardSolar: number;
  /** The temperatures it was solved for. */
  readonly boundary: Boundary;
  // The flux into each indoor node when one other node is at 1 and the rest at 0, and from the sun alone.
  readonly #airToAir: number;
  readonly #skyToAir: number;
  readonly #airToRoom: number;
  readonly #skyToRoom: number;
  readonly #roomToAir: number;
  readonly #sunToAir: number;
  readonly #sunToRoom: number;

  /** Made by {@link ThermalNetwork.solve}, which lends `values` holding every node's temperature. */
  constructor(circuit: Circuit, values: number[], boundary: Boundary) {
    if (!(circuit instanceof Circuit))
      throw new NetworkError('A Solution is made by new ThermalNetwork(layers).solve(problem).');
    this.boundary = boundary;
    this.surfaceTemperatures = values.slice(FIRST_SURFACE);
    // By reciprocity, a surface's inward fraction is its temperature with the room at 1 and outdoors at 0.
    values[OUTDOOR_AIR] = values[OUTDOOR_RADIANT] = 0;
    values[INDOOR_AIR] = values[INDOOR_RADIANT] = 1;
    circuit.substitute(values, 0);
    this.inwardFractions = values.slice(FIRST_SURFACE);

    this.#airToAir = circuit.between(OUTDOOR_AIR, INDOOR_AIR);
    this.#skyToAir = circuit.between(OUTDOOR_RADIANT, INDOOR_AIR);
    this.#airToRoom = circuit.between(OUTDOOR_AIR, INDOOR_RADIANT);
    this.#skyToRoom = circuit.between(OUTDOOR_RADIANT, INDOOR_RADIANT);
    this.#roomToAir = circuit.between(INDOOR_RADIANT, INDOOR_AIR);
    this.#sunToAir = circuit.sources[INDOOR_AIR];
    this.#sunToRoom = circuit.sources[INDOOR_RADIANT];
    this.uFactor = this.#airToAir + this.#skyToAir + this.#airToRoom + this.#skyToRoom;
    this.radiantFractionOutdoor = this.uFactor > 0 ? (this.#skyToAir + this.#skyToRoom) / this.uFactor : 0;
    this.radiantFractionIndoor = this.uFactor > 0 ? (this.#airToRoom + this.#skyToRoom) / this.uFactor : 0;
    this.inwardSolar = this.#sunToAir + this.#sunToRoom;
  }

  /**
   * The heat that enters the room, in W/m², split into convection and radiation.
   *
   * @param boundary - Other temperatures than those solved for. The coefficients and the sun are held, so this costs a
   *   few multiplications, and is close while the temperatures are.
   */
  gain(boundary: Boundary = this.boundary): Gain {
    if (boundary !== this.boundary) {
      requireObject(boundary, 'boundary', '{ outdoor, indoor }');
      requireBoundary(boundary);
    }
    const { outdoor, indoor } = boundary;
    const air = indoor.airTemperature;
    const room = indoor.radiantTemperature;
    const within = this.#roomToAir * (room - air);
    return {
      convective:
        this.#airToAir * (outdoor.airTemperature - air) +
        this.#skyToAir * (outdoor.radiantTemperature - air) +
        this.#sunToAir +
        within,
      radiant:
        this.#airToRoom * (outdoor.airTemperature - room) +
        this.#skyToRoom * (outdoor.radiantTemperature - room) +
        this.#sunToRoom -
        within,
    };
  }
}
