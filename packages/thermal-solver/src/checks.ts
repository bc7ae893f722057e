import { NetworkError } from './errors.ts';
import type { Absorbed, Boundary, ThermalLayer } from './model.ts';

export function requireFinite(value: unknown, name: string): void {
  if (!Number.isFinite(value)) refuse(value, name, 'a number');
}

export function requireIndex(value: number, name: string, words: string): void {
  if (!(Number.isInteger(value) && value >= 0)) refuse(value, name, words);
}

export function requireKelvin(value: unknown, name: string): void {
  if (!(typeof value === 'number' && value > 0 && value < Infinity)) refuse(value, name, 'a temperature above 0 K');
}

export function requireObject(value: unknown, name: string, example: string): void {
  if (typeof value !== 'object' || value === null) refuse(value, name, `an object such as ${example}`);
}

export function requireList(value: unknown, name: string, words: string): void {
  if (!Array.isArray(value)) refuse(value, name, words);
}

const SIDE = '{ airTemperature: 294, radiantTemperature: 294 }';

export function requireBoundary({ outdoor, indoor }: Boundary): void {
  requireObject(outdoor, 'outdoor', SIDE);
  requireKelvin(outdoor.airTemperature, 'outdoor.airTemperature');
  requireKelvin(outdoor.radiantTemperature, 'outdoor.radiantTemperature');
  requireObject(indoor, 'indoor', SIDE);
  requireKelvin(indoor.airTemperature, 'indoor.airTemperature');
  requireKelvin(indoor.radiantTemperature, 'indoor.radiantTemperature');
}

export function requireAbsorbed(absorbed: readonly Absorbed[], layers: number): void {
  requireList(absorbed, 'absorbed', 'a list with one { front, body, back } for each layer');
  if (absorbed.length !== layers)
    throw new NetworkError(`There are ${layers} layers, but absorbed sun for ${absorbed.length}.`);
  for (const sun of absorbed) {
    requireObject(sun, 'each entry of absorbed', '{ front: 0, body: 40, back: 0 }');
    requireFinite(sun.front, 'the absorbed sun’s front');
    requireFinite(sun.body, 'the absorbed sun’s body');
    requireFinite(sun.back, 'the absorbed sun’s back');
  }
}

/** Checks the long-wave properties. The resistance is left to the network, since radiation does not use it. */
export function requireLayers(layers: readonly ThermalLayer[]): void {
  requireList(layers, 'layers', 'a list of layers, from outdoors in');
  layers.forEach((layer, index) => {
    requireObject(layer, 'each layer', '{ resistance, transmittance, emissivityFront, emissivityBack }');
    const { transmittance, emissivityFront, emissivityBack } = layer;
    requireFinite(transmittance, 'a layer’s transmittance');
    requireFinite(emissivityFront, 'a layer’s emissivityFront');
    requireFinite(emissivityBack, 'a layer’s emissivityBack');
    const possible =
      Math.min(transmittance, emissivityFront, emissivityBack) >= 0 &&
      transmittance + Math.max(emissivityFront, emissivityBack) <= 1 + 1e-9;
    if (possible) return;
    throw new NetworkError(
      `Layer ${index + 1} has transmittance ${transmittance} and emissivities ${emissivityFront} and ${emissivityBack}; none may be negative, and transmittance plus either emissivity is at most 1.`,
    );
  });
}

/** The sun is optional, so a slip in its key would pass for a night. Other keys are the caller's own. */
export function refuseMisspeltAbsorbed(problem: object): void {
  for (const key in problem) {
    if (/^abs?or[bp]/i.test(key)) throw new NetworkError(`There is no option "${key}". Did you mean "absorbed"?`);
  }
}

export function refuse(value: unknown, name: string, words: string): never {
  throw new NetworkError(`${name} must be ${words}, but is ${described(value)}.`);
}

function described(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return `the text "${value}"`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === 'number' || typeof value === 'boolean' || value === null ? String(value) : 'an object';
}
