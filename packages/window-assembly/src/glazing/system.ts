import type { Season } from '../conditions.ts';
import { AssemblyError, requirePositive, requireWithin } from '../errors.ts';
import { methodOf } from '../methods/index.ts';
import type { Method, Setup } from '../methods/method.ts';
import type { GlazingDescription } from './construction.ts';
import { elementOf, type Element } from './element.ts';
import { splitLayers } from './layers.ts';

/** A glazing system, and how it is to be rated. */
export interface GlazingSystem extends GlazingDescription {
  /** By default {@link nfrc}. */
  readonly method?: Method;
}

/** A {@link GlazingSystem} whose method may also be given by name. */
export interface GlazingInput extends GlazingDescription {
  /** A method, or the name of a built-in one in any letter case: `nfrc` (the default), `en`, `window4` or `vision`. */
  readonly method?: Method | string;
}

const NORMAL_SUN = { altitude: 0, azimuth: 0 };

/** @param known - The elements of a system with the same solid layers and method. */
export function setUp(system: GlazingInput, known?: readonly Element[]): Setup {
  const method = methodOf(system.method);
  const {
    tilt = 90,
    width = 1,
    height = 1,
    productHeight = height,
    sun = NORMAL_SUN,
    conditions = {},
    gases = {},
  } = system;
  requireWithin(tilt, [0, 180], 'tilt');
  requirePositive(width, 'width');
  requirePositive(height, 'height');
  requirePositive(productHeight, 'productHeight');
  const { layers, roomAbsorptance = 1 } = system;
  requireWithin(roomAbsorptance, [0, 1], 'roomAbsorptance');
  checkTemperatures(conditions);
  layers.forEach((layer, index) => {
    const refusal = method.refusal?.(layer);
    if (refusal) throw new AssemblyError(refusal, ['layers', index]);
  });
  const { solids, gaps } = splitLayers(layers);
  const elements = known ?? solids.map((solid, index) => elementOf(solid, method, ['layers', 2 * index]));
  return {
    layers,
    solids,
    gaps,
    elements,
    method,
    tilt,
    width,
    height,
    productHeight,
    sun,
    conditions,
    roomAbsorptance,
    gases,
  };
}

function checkTemperatures(conditions: Setup['conditions']): void {
  for (const season of Object.keys(conditions) as Season[]) {
    for (const side of ['outdoor', 'indoor'] as const) {
      for (const key of ['airTemperature', 'radiantTemperature'] as const) {
        const kelvin = conditions[season]?.[side]?.[key] ?? 1;
        if (!(kelvin > 0))
          throw new AssemblyError(`is ${kelvin}, but must be in kelvin, and so above 0.`, [
            'conditions',
            season,
            side,
            key,
          ]);
      }
    }
  }
}
