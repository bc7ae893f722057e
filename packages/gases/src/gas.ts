import { isList, isObject, refuse, requireGas, requirePositive, requireState } from './checks.ts';
import { GasError } from './errors.ts';

/** One atmosphere, in Pa. */
export const ATMOSPHERE = 101325;

/** The universal gas constant, in J/kmol·K. */
export const GAS_CONSTANT = 8314.46;

/** A gas in one state. */
export interface GasProperties {
  /** In W/mK. */
  conductivity: number;
  /** In Pa·s. */
  viscosity: number;
  /** At constant pressure, in J/kgK. */
  specificHeat: number;
  /** In kg/m³. */
  density: number;
}

/** A pure gas or a mixture. */
export interface Gas {
  readonly name: string;
  /** In kg/kmol. */
  readonly molarMass: number;
  /** Writes the properties at a temperature (K) and pressure (Pa) into `into`, so that a solver allocates nothing. */
  evaluate(temperature: number, pressure: number, into: GasProperties): void;
}

/** `[a, b]` stands for a + b·T, with T in kelvin. */
export type Linear = readonly [intercept: number, slope: number];

/** An ideal gas in the form of ISO 15099, Annex B. Units are those of {@link GasProperties}. */
export interface IdealGasData {
  readonly name: string;
  /** In kg/kmol. */
  readonly molarMass: number;
  readonly conductivity: Linear;
  readonly viscosity: Linear;
  readonly specificHeat: Linear;
}

/**
 * An ideal gas whose other properties are linear in temperature.
 *
 * @example
 * const neon = idealGas({ name: 'neon', molarMass: 20.18, conductivity: [0.049, 0], viscosity: [3.2e-5, 0], specificHeat: [1030, 0] });
 * gasProperties(neon, 273.15).density; // 0.900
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
 * A gas's properties at a temperature (K) and pressure (Pa).
 *
 * @example
 * gasProperties(iso15099Gases.gases.air, 273.15).conductivity; // 0.02407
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

/** A record for {@link Gas.evaluate} to write into. */
export function emptyProperties(): GasProperties {
  return { conductivity: NaN, viscosity: NaN, specificHeat: NaN, density: NaN };
}
