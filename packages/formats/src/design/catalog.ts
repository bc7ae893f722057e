import {
  cavityCorrelations,
  indoorFilms,
  outdoorFilms,
  type CavityCorrelation,
  type IndoorFilm,
  type OutdoorFilm,
} from '@fenestra/convection';
import type { Gas } from '@fenestra/gases';
import { builtInShades, type ShadeKind } from '@fenestra/shading-devices';

/** What a design may name, in the tables that a plugin can add to. */
export interface Catalog {
  /** Beside those of the method's gas data. */
  readonly gases: Readonly<Record<string, Gas>>;
  readonly cavityCorrelations: Readonly<Record<string, CavityCorrelation>>;
  readonly indoorFilms: Readonly<Record<string, IndoorFilm>>;
  readonly outdoorFilms: Readonly<Record<string, OutdoorFilm>>;
  readonly shades: Readonly<Record<string, ShadeKind>>;
}

export const BUILT_IN: Catalog = { gases: {}, cavityCorrelations, indoorFilms, outdoorFilms, shades: builtInShades };
