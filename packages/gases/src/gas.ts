import { isList, isObject, refuse, requireGas, requirePositive, requireState } from './checks.ts';
import { GasError } from './errors.ts';

/**
 * One atmosphere, in Pa.
 *
 * @category Constants
 */
export const ATMOSPHERE = 101325;

/**
 * The universal gas constant, in J/kmol·K.
 *
 * @category Constants
 */
export const GAS_CONSTANT = 8314.46;

/**
 * The properties of a gas at one temperature and pressure.
 *
 * @category Gas properties
 */
export interface GasProperties {
  /** In W/mK. */
  conductivity: number;
  /** The dynamic viscosity, in Pa·s. */
  viscosity: number;
  /** At constant pressure, in J/kgK. */
  specificHeat: number;
  /** In kg/m³. */
  density: number;
}

/**
 * A pure gas or a mixture. Take one from a {@link GasSet}, make one with {@link idealGas} or {@link mixture}, or
 * implement this interface for properties that are not linear in temperature.
 *
 * @category Gas properties
 */
export interface Gas {
  /** As messages and reports show it. */
  readonly name: string;
  /** In kg/kmol. */
  readonly molarMass: number;
  /**
   * The form of {@link gasProperties} for a solver's inner loop: it allocates nothing, and does not check that the state
   * is possible.
   *
   * @param temperature - In kelvin.
   * @param pressure - In Pa.
   * @param into - Receives the properties. {@link emptyProperties} makes such a record.
   */
  evaluate(temperature: number, pressure: number, into: GasProperties): void;
}

/**
 * A property that is linear in temperature: `[a, b]` stands for a + b·T, with T in kelvin.
 *
 * @category Gas data
 */
export type Linear = readonly [intercept: number, slope: number];

/**
 * The coefficients that {@link idealGas} takes, in the form of ISO 15099, Annex B.
 *
 * @category Gas data
 */
export interface IdealGasData {
  /** As messages and reports show it. */
  readonly name: string;
  /** In kg/kmol. */
  readonly molarMass: number;
  /** Gives W/mK. */
  readonly conductivity: Linear;
  /** Gives the dynamic viscosity, in Pa·s. */
  readonly viscosity: Linear;
  /** Gives the specific heat at constant pressure, in J/kgK. */
  readonly specificHeat: Linear;
}

/**
 * Makes a gas of your own from coefficients. Its conductivity k, viscosity μ and specific heat cp are each linear in the
 * temperature T, and its density ρ follows the ideal gas law at the pressure p:
 *
 * ```text
 * k, μ, cp = a + b·T
 * ρ = p·M / (R·T)
 * ```
 *
 * M is the molar mass and R is {@link GAS_CONSTANT}.
 *
 * **Range.** The temperatures over which the coefficients were fitted. The gas must be far from condensing.
 *
 * **Source.** ISO 15099, Annex B.
 *
 * @param data - The name, the molar mass in kg/kmol, and the coefficients `[a, b]` of each property in SI.
 * @returns A gas for {@link gasProperties}, {@link mixture} or a gap of a glazing.
 * @category Main calls
 * @example
 * const neon = idealGas({
 *   name: 'neon',
 *   molarMass: 20.18,
 *   conductivity: [0.049, 0],
 *   viscosity: [3.2e-5, 0],
 *   specificHeat: [1030, 0],
 * });
 * gasProperties(neon, 273.15).density; // 0.900 kg/m³
 */
export function idealGas(data: IdealGasData): Gas {
  checkData(data);
  const { name, molarMass, conductivity, viscosity, specificHeat } = data;
  const [conductivityAtZero, conductivitySlope] = conductivity;
  const [viscosityAtZero, viscositySlope] = viscosity;
  const [specificHeatAtZero, specificHeatSlope] = specificHeat;
  return {
    name,
    molarMass,
    evaluate(temperature, pressure, into) {
      requireState(temperature, pressure, into);
      into.conductivity = conductivityAtZero + conductivitySlope * temperature;
      into.viscosity = viscosityAtZero + viscositySlope * temperature;
      into.specificHeat = specificHeatAtZero + specificHeatSlope * temperature;
      into.density = (pressure * molarMass) / (GAS_CONSTANT * temperature);
    },
  };
}

function checkData(data: unknown): void {
  if (!isObject(data)) refuse('The data of a gas', '{ name, molarMass, conductivity, viscosity, specificHeat }', data);
  if (typeof data.name !== 'string') refuse('The name of a gas', 'a text', data.name);
  requirePositive('molarMass', data.molarMass, 'kg/kmol');
  for (const key of ['conductivity', 'viscosity', 'specificHeat']) {
    const line = data[key];
    if (isList(line) && Number.isFinite(line[0]) && Number.isFinite(line[1]) && !line[2]) continue;
    refuse(key, 'two numbers [a, b], for a + b·T with T in kelvin', line);
  }
}

/**
 * The conductivity, viscosity, specific heat and density of a gas. It throws a {@link GasError} where the gas's data
 * gives a property that is not above 0.
 *
 * @param gas - A pure gas or a mixture.
 * @param temperature - In kelvin.
 * @param pressure - In Pa; by default one atmosphere.
 * @returns The four properties, in SI.
 * @category Main calls
 * @example
 * gasProperties(iso15099Gases.gases.air, 273.15).conductivity; // 0.02407 W/mK
 */
export function gasProperties(gas: Gas, temperature: number, pressure: number = ATMOSPHERE): Readonly<GasProperties> {
  requireGas('The first argument', gas);
  requirePositive('The temperature', temperature, 'kelvin');
  requirePositive('The pressure', pressure, 'Pa');
  const properties = emptyProperties();
  gas.evaluate(temperature, pressure, properties);
  for (const [key, value] of Object.entries(properties)) {
    if (value > 0 && value < Infinity) continue;
    throw new GasError(
      `The ${key} of ${gas.name} is ${value} at ${temperature} K and ${pressure} Pa; it must be above 0.`,
    );
  }
  return properties;
}

/**
 * A record for {@link Gas.evaluate} to write into. Its fields are NaN until then.
 *
 * @category Gas properties
 */
export function emptyProperties(): GasProperties {
  return { conductivity: NaN, viscosity: NaN, specificHeat: NaN, density: NaN };
}
