import type { Gas } from '@fenestra/gases';
import type { SunPosition } from '@fenestra/optics';
import type { ConditionChanges, Season } from '../conditions.ts';
import type { Element } from './element.ts';
import type { Layer, Stack } from './layers.ts';
import type { Models } from './models.ts';

/** A glazing system's layers, size and surroundings. */
export interface GlazingDescription {
  /** From outdoors in. */
  readonly layers: readonly Layer[];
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

/** A checked system with its defaults filled in, as the physics sees it. */
export interface Construction extends Required<GlazingDescription>, Stack {
  readonly method: Models;
  /** Each solid layer's properties. */
  readonly elements: readonly Element[];
}
