import { ATMOSPHERE, emptyProperties, type Gas } from '@fenestra/gases';
import type { CavityCorrelation, CavityFlow } from './cavities/correlation.ts';
import { iso15099Cavity } from './cavities/iso-15099.ts';
import {
  FRACTION,
  KELVIN,
  LENGTH,
  POSITIVE,
  PRESSURE,
  refuseMisspelt,
  requireMethod,
  requireNumber,
  requireObject,
  TILT,
} from './checks.ts';
import { buoyancy } from './rayleigh.ts';
import { freeMolecular, type RarefiedGas } from './vacuum.ts';

type Writable<Values> = { -readonly [Key in keyof Values]: Values[Key] };

/**
 * The gas and the shape of a closed space between two layers.
 *
 * @category Main calls
 */
export interface CavityOptions {
  /** The fill, from `@fenestra/gases`: a pure gas such as `iso15099Gases.gases.argon`, or a mixture. */
  readonly gas: Gas;
  /** The width d from face to face, in m. */
  readonly thickness: number;
  /** The length along the slope, in m. */
  readonly height: number;
  /** The window's tilt in degrees: 0 faces up, and 90, the default, is upright. */
  readonly tilt?: number;
  /** The gas's pressure in Pa; by default one atmosphere. */
  readonly pressure?: number;
  /** The thermal accommodation coefficient of the two faces together; by default 0.8. */
  readonly accommodation?: number;
  /** The model of convection, such as an entry of {@link cavityCorrelations}; by default {@link iso15099Cavity}. */
  readonly correlation?: CavityCorrelation;
}

const KEYS = ['gas', 'thickness', 'height', 'tilt', 'pressure', 'accommodation', 'correlation'];

/**
 * Conduction and convection across a closed gas space, such as the gap of an insulating glass unit. It holds at any
 * pressure down to a vacuum, and for either direction of heat flow. Radiation between the faces is not in it.
 *
 * ```text
 * 1 / h = d / (Nu k) + 1 / h_K
 * Ra    = ρ² g c_p d³ ΔT / (μ k T)
 * ```
 *
 * h is the heat transfer coefficient and d the width. The correlation gives the Nusselt number Nu from the Rayleigh
 * number Ra. The gas's density ρ, specific heat c_p, viscosity μ and conductivity k are taken at the mean temperature T
 * of the two faces, which differ by ΔT. h_K is the free-molecular conductance of {@link knudsen}, which matters only at
 * low pressures.
 *
 * **Range.** That of the correlation. Beyond it a value is still given, and {@link Cavity.warning} says so.
 *
 * **Source.** ISO 15099, section 5.3.3. The two conductances in series are from Sherman (1963).
 *
 * @category Main calls
 * @example
 * new Cavity({ gas: iso15099Gases.gases.air, thickness: 0.0127, height: 1 }).coefficient(259, 279); // 2.05 W/m²K
 */
export class Cavity {
  /** The options, with the defaults filled in. */
  readonly options: Required<CavityOptions>;
  readonly #gas = emptyProperties();
  readonly #flow: Writable<CavityFlow>;
  readonly #molecules: Writable<RarefiedGas>;

  constructor(options: CavityOptions) {
    requireObject(options, 'options', '{ gas, thickness: 0.012, height: 1 }');
    refuseMisspelt(options, KEYS);
    const {
      gas,
      thickness,
      height,
      tilt = 90,
      pressure = ATMOSPHERE,
      accommodation = 0.8,
      correlation = iso15099Cavity,
    } = options;
    requireMethod(gas, 'evaluate', 'gas', 'a gas from @fenestra/gases, such as iso15099Gases.gases.argon');
    requireNumber(thickness, 'thickness', LENGTH);
    requireNumber(height, 'height', POSITIVE);
    requireNumber(tilt, 'tilt', TILT);
    requireNumber(pressure, 'pressure', PRESSURE);
    requireNumber(accommodation, 'accommodation', FRACTION);
    requireMethod(correlation, 'nusselt', 'correlation', 'a cavity correlation, such as cavityCorrelations.shewen');
    this.options = { gas, thickness, height, tilt, pressure, accommodation, correlation };
    this.#flow = { rayleigh: NaN, aspectRatio: height / thickness, tilt };
    this.#molecules = { pressure, temperature: NaN, molarMass: gas.molarMass, specificHeat: NaN, accommodation };
  }

  /**
   * The heat transfer coefficient from face to face.
   *
   * @param outer - The temperature of the face on the outdoor side, in kelvin.
   * @param inner - The temperature of the face on the indoor side, in kelvin.
   * @returns The coefficient h, in W/m²K.
   */
  coefficient(outer: number, inner: number): number {
    const { correlation, thickness } = this.options;
    this.#update(outer, inner);
    // The continuum and the free molecules in series span the transition regime without a step (Sherman 1963).
    return (
      1 / (thickness / (correlation.nusselt(this.#flow) * this.#gas.conductivity) + 1 / freeMolecular(this.#molecules))
    );
  }

  /**
   * Says how the correlation is out of its range at these temperatures, or gives `null` if it is within it.
   *
   * @param outer - The temperature of the face on the outdoor side, in kelvin.
   * @param inner - The temperature of the face on the indoor side, in kelvin.
   */
  warning(outer: number, inner: number): string | null {
    const { correlation } = this.options;
    this.#update(outer, inner);
    const reason = correlation.outOfRange?.(this.#flow);
    return reason ? `the ${correlation.name} correlation is used outside its range: ${reason}` : null;
  }

  #update(outer: number, inner: number): void {
    requireNumber(outer, 'outer', KELVIN);
    requireNumber(inner, 'inner', KELVIN);
    const { gas, thickness, tilt, pressure } = this.options;
    const mean = (outer + inner) / 2;
    gas.evaluate(mean, pressure, this.#gas);
    this.#flow.rayleigh = (buoyancy(this.#gas) * thickness * thickness * thickness * Math.abs(inner - outer)) / mean;
    this.#molecules.temperature = mean;
    this.#molecules.specificHeat = this.#gas.specificHeat;
    this.#flow.tilt = inner >= outer ? tilt : 180 - tilt;
  }
}
