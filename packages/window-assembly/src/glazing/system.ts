import type { Gas } from '@fenestra/gases';
import type { SunPosition } from '@fenestra/optics';
import type { ConditionChanges } from '../conditions.ts';
import { AssemblyError, requirePositive, requireWithin } from '../errors.ts';
import type { Method, Season } from '../methods/method.ts';
import { methodOf } from '../methods/index.ts';
import { elementOf, type Element } from './element.ts';
import { splitLayers, type Layer, type Stack } from './layers.ts';

/** A glazing system, and how it is to be rated. */
export interface GlazingSystem {
  /** From outdoors in. */
  readonly layers: readonly Layer[];
  /** By default {@link nfrc}. */
  readonly method?: Method;
  /** In degrees: 0 faces up, 90 is upright, 180 faces down. By default 90, or 20 in a design whose operator is `skylight`. */
  readonly tilt?: number;
  /** Of the glass, in m; by default 1. */
  readonly width?: number;
  /** Of the glass, in m; by default 1. */
  readonly height?: number;
  /** Of the whole product, in m, which the indoor air flows along; by default `height`. */
  readonly productHeight?: number;
  /** By default at normal incidence. */
  readonly sun?: SunPosition;
  /** Changes to the method's conditions. U is taken in winter, and SHGC in summer. */
  readonly conditions?: Readonly<Partial<Record<Season, ConditionChanges>>>;
  /** The share of the transmitted sun that the room absorbs; by default 1. Below that, solar transmittance is VISION's effective τα. */
  readonly roomAbsorptance?: number;
  /** Gases of the caller's own, which gaps may name beside the method's. */
  readonly gases?: Readonly<Record<string, Gas>>;
}

/** A {@link GlazingSystem} whose method may also be given by name. */
export interface GlazingInput extends Omit<GlazingSystem, 'method'> {
  /** A method, or the name of a built-in one in any letter case: `nfrc` (the default), `en`, `window4` or `vision`. */
  readonly method?: Method | string;
}

/** A checked system with its defaults filled in. */
export interface Setup extends Required<GlazingSystem>, Stack {
  /** Each solid layer's properties. */
  readonly elements: readonly Element[];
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
