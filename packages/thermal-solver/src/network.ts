import {
  refuse,
  refuseMisspeltAbsorbed,
  requireAbsorbed,
  requireBoundary,
  requireKelvin,
  requireList,
  requireObject,
} from './checks.ts';
import { Circuit, zeros } from './circuit.ts';
import { ConvergenceError, NetworkError } from './errors.ts';
import type { Absorbed, Boundary, Convection, ThermalLayer } from './model.ts';
import { FIRST_SURFACE, INDOOR_AIR, INDOOR_RADIANT, OUTDOOR_AIR, OUTDOOR_RADIANT } from './nodes.ts';
import { radiantExchanges, type Exchange } from './radiation.ts';
import { Solution } from './solution.ts';

/**
 * The Stefan–Boltzmann constant σ in W/m²K⁴, as ISO 15099 has it.
 *
 * @category Radiation
 */
export const STEFAN_BOLTZMANN = 5.6697e-8;

/**
 * The radiative heat transfer coefficient between two black surfaces.
 *
 * ```text
 * h = σ (T₁² + T₂²) (T₁ + T₂)
 * ```
 *
 * **Range.** It is exact at any temperatures: h (T₁ − T₂) is σ (T₁⁴ − T₂⁴).
 *
 * **Source.** Wright (2008), equation 13.
 *
 * @param one - The temperature T₁, in kelvin.
 * @param other - The temperature T₂, in kelvin.
 * @returns The coefficient h, in W/m²K.
 * @category Radiation
 * @example
 * blackRadiation(283, 283); // 5.14
 */
export function blackRadiation(one: number, other: number): number {
  if (!(typeof one === 'number' && one >= 0)) refuse(one, 'one', 'a temperature in kelvin');
  if (!(typeof other === 'number' && other >= 0)) refuse(other, 'other', 'a temperature in kelvin');
  return black(one, other);
}

function black(one: number, other: number): number {
  return STEFAN_BOLTZMANN * (one * one + other * other) * (one + other);
}

/**
 * One condition to solve a network for: the temperatures on both sides, the convection and the sun.
 *
 * @category Layers and conditions
 */
export interface Problem extends Boundary {
  /** Every convective path: films, cavities, and air that flows past layers. */
  readonly convection: readonly Convection[];
  /** The sun absorbed in each layer, from outdoors in; by default none. */
  readonly absorbed?: readonly Absorbed[];
  /**
   * Surface temperatures to start from, in kelvin, such as an earlier solution's. They change the work, not the answer.
   */
  readonly start?: readonly number[];
}

/** Settled means that another pass moves no temperature by more than this, in kelvin. */
const TOLERANCE = 1e-5;
const ACCELERATED_PASSES = 20;
const DAMPED_PASSES = 80;
const MOST_PASSES = 2000;

/**
 * Some published correlations have small steps, and a state may belong on neither side of one. The iteration then
 * closes in on the step, and is accepted there if the two sides differ by less than this, in kelvin.
 */
const LARGEST_STEP = 0.5;

/** Stands for no resistance, in m²K/W. */
const LEAST_RESISTANCE = 1e-12;

/**
 * The steady heat flow through a stack of parallel layers, as a network of resistors. Make one for a stack, and solve
 * it for any number of conditions.
 *
 * Each layer has a node on each face, and each side has one for its air and one for its radiant surroundings. The
 * network works out conduction and long-wave radiation from the layers; the caller gives the convection. At each face
 * i,
 *
 * ```text
 * Σⱼ hᵢⱼ (Tⱼ − Tᵢ) + Sᵢ = 0
 * ```
 *
 * where hᵢⱼ is the heat transfer coefficient to another node j, T a temperature, and Sᵢ the sun absorbed at the face.
 *
 * **Range.** One-dimensional flow, as at the centre of glass. Layers are grey and the surroundings black.
 *
 * **Source.** Wright (2008), equation 2.
 *
 * @category Main calls
 * @example
 * const glass = { resistance: 0.003, transmittance: 0, emissivityFront: 0.84, emissivityBack: 0.84 };
 * const solution = new ThermalNetwork([glass]).solve({
 *   outdoor: { airTemperature: 255, radiantTemperature: 255 },
 *   indoor: { airTemperature: 294, radiantTemperature: 294 },
 *   convection: [convectivePath(OUTDOOR_AIR, frontNode(0), 26), convectivePath(backNode(0), INDOOR_AIR, 3.5)],
 * });
 * solution.uFactor; // 5.95 W/m²K
 */
export class ThermalNetwork {
  /** The pairs of nodes that exchange long-wave radiation. */
  readonly exchanges: readonly Exchange[];
  readonly #conductances: readonly number[];
  readonly #heldRadiation?: readonly number[];
  readonly #circuit: Circuit;
  readonly #next: number[];
  readonly #residuals: number[];

  /**
   * @param layers - The solid layers, from outdoors in. The gaps between them are not layers.
   * @param blackCoefficient - For a standard that fixes the radiative coefficients, as EN 673 does: gives an exchange's
   *   coefficient in W/m²K were its factor 1. By default it follows the temperatures, by {@link blackRadiation}.
   */
  constructor(layers: readonly ThermalLayer[], blackCoefficient?: (exchange: Exchange) => number) {
    this.exchanges = radiantExchanges(layers);
    if (layers.length === 0) throw new NetworkError('A network needs at least one layer.');
    this.#conductances = layers.map(conductanceOf);
    if (blackCoefficient && typeof blackCoefficient !== 'function')
      refuse(blackCoefficient, 'blackCoefficient', 'a function of an exchange (the conditions go to solve)');
    this.#heldRadiation = blackCoefficient && this.exchanges.map(blackCoefficient);
    const size = FIRST_SURFACE + 2 * layers.length;
    this.#circuit = new Circuit(size);
    this.#next = zeros(size);
    this.#residuals = zeros(size);
  }

  /**
   * Iterates the coefficients and the temperatures until no face moves by 10⁻⁵ K. A state that lies on a small step of
   * a correlation is accepted there, if the two sides differ by under 0.5 K.
   *
   * @param problem - The temperatures on both sides, the convective paths and the absorbed sun.
   * @throws A {@link ConvergenceError} if the temperatures do not settle.
   */
  solve(problem: Problem): Solution {
    requireProblem(problem, this.#conductances.length);
    const { temperatures, size } = this.#circuit;
    const next = this.#next;
    const residuals = this.#residuals;
    this.#start(problem);
    let relaxation = 1;
    let largest = NaN;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      this.#solveLinear(problem);
      let previousSquare = 0;
      let product = 0;
      let square = 0;
      largest = 0;
      for (let node = FIRST_SURFACE; node < size; node++) {
        const residual = next[node] - temperatures[node];
        previousSquare += residuals[node] * residuals[node];
        product += residuals[node] * residual;
        square += residual * residual;
        largest = Math.max(largest, Math.abs(residual));
        residuals[node] = residual;
      }
      if (largest < TOLERANCE || (relaxation < 1e-3 && largest < LARGEST_STEP)) {
        return new Solution(this.#circuit, next, problem);
      }
      if (pass >= ACCELERATED_PASSES) {
        // Halve on each reversal. At first the stride may recover; later it may not, which makes this a bisection.
        relaxation *= product < 0 ? 0.5 : pass < DAMPED_PASSES && relaxation < 1 ? 1.1 : 1;
      } else if (pass > 0) {
        // Aitken's relaxation (Irons and Tuck 1969).
        const secant = (relaxation * (previousSquare - product)) / (previousSquare - 2 * product + square);
        relaxation = secant > 0.2 ? Math.min(secant, 1.5) : 0.2;
      }
      for (let node = FIRST_SURFACE; node < size; node++) {
        const moved = temperatures[node] + relaxation * residuals[node];
        // A long stride may overshoot absolute zero, where no correlation has a value.
        temperatures[node] = moved > 0 ? moved : next[node];
      }
    }
    throw new ConvergenceError(
      `The surface temperatures did not settle in ${MOST_PASSES} iterations; they still move by ${largest.toPrecision(2)} K.`,
    );
  }

  #start({ outdoor, indoor, start }: Problem): void {
    const { temperatures, size } = this.#circuit;
    temperatures[OUTDOOR_AIR] = outdoor.airTemperature;
    temperatures[OUTDOOR_RADIANT] = outdoor.radiantTemperature;
    temperatures[INDOOR_AIR] = indoor.airTemperature;
    temperatures[INDOOR_RADIANT] = indoor.radiantTemperature;
    for (let node = 0; node < FIRST_SURFACE; node++) this.#next[node] = temperatures[node];
    const layers = this.#conductances.length;
    const difference = indoor.airTemperature - outdoor.airTemperature;
    for (let node = FIRST_SURFACE; node < size; node++) {
      const surface = node - FIRST_SURFACE;
      // The indoor film holds about a quarter of a window's resistance, and the outdoor film a twentieth.
      const share = layers === 1 ? 0.25 : 0.05 + (0.7 * (surface >> 1)) / (layers - 1);
      temperatures[node] = start ? start[surface] : outdoor.airTemperature + share * difference;
      this.#residuals[node] = 0;
    }
  }

  #solveLinear({ convection, absorbed }: Problem): void {
    const circuit = this.#circuit;
    const { temperatures, sources } = circuit;
    const conductances = this.#conductances;
    circuit.clear();
    for (let node = 0; node < FIRST_SURFACE; node++) sources[node] = 0;
    for (let layer = 0; layer < conductances.length; layer++) {
      const front = FIRST_SURFACE + 2 * layer;
      circuit.link(front, front + 1, conductances[layer]);
      // Sun absorbed evenly acts on the faces exactly as half at each would (Wright 1998, equation 34).
      sources[front] = absorbed ? absorbed[layer].front + absorbed[layer].body / 2 : 0;
      sources[front + 1] = absorbed ? absorbed[layer].back + absorbed[layer].body / 2 : 0;
    }
    const held = this.#heldRadiation;
    for (let index = 0; index < this.exchanges.length; index++) {
      const { one, other, factor } = this.exchanges[index];
      circuit.link(one, other, factor * (held ? held[index] : black(temperatures[one], temperatures[other])));
    }
    for (const path of convection) path(circuit);
    circuit.reduce();
    circuit.substitute(this.#next, 1);
  }
}

function conductanceOf({ resistance }: ThermalLayer, index: number): number {
  if (!(typeof resistance === 'number' && resistance >= 0))
    refuse(resistance, `Layer ${index + 1}’s resistance`, 'a number from 0 up, in m²K/W');
  return 1 / Math.max(resistance, LEAST_RESISTANCE);
}

function requireProblem(problem: Problem, layers: number): void {
  requireObject(problem, 'problem', '{ outdoor, indoor, convection }');
  requireBoundary(problem);
  const { convection, absorbed, start } = problem;
  requireList(convection, 'convection', 'a list of paths from convectivePath');
  for (const path of convection)
    if (typeof path !== 'function') refuse(path, 'each entry of convection', 'a path from convectivePath');
  if (absorbed) requireAbsorbed(absorbed, layers);
  else if (!('absorbed' in problem)) refuseMisspeltAbsorbed(problem);
  if (start)
    for (let face = 0; face < 2 * layers; face++) requireKelvin(start[face], 'start, at each of a layer’s two faces,');
}
