import type { OpticalProperties } from '@fenestra/optics';
import { AssemblyError, Glazing, type KeyPath, type Setup, type SolidLayer } from '@fenestra/window-assembly';
import type { Notes } from '../export-notes.ts';
import { USE_SIMPLE } from './syntax.ts';

/** One layer on its way to being a material. */
export interface Material {
  /** In the IDF. */
  readonly name: string;
  readonly setup: Setup;
  /** In the design's `layers`. */
  readonly index: number;
  readonly notes: Notes;
}

export function pathOf({ index }: Material, ...keys: KeyPath): KeyPath {
  return ['layers', index, ...keys];
}

export function refuse(material: Material, reason: string, ...keys: KeyPath): never {
  throw new AssemblyError(`${reason}; ${USE_SIMPLE}`, pathOf(material, ...keys));
}

/** A layer's averages by itself, at normal incidence. */
export function bandsOf(layer: SolidLayer, material: Material): Record<'solar' | 'visible', OpticalProperties> {
  const { optics } = new Glazing({ layers: [layer], method: material.setup.method });
  const solar = optics.solar() ?? refuse(material, 'it has no data for the whole solar range');
  const visible = optics.visible();
  if (!visible)
    material.notes.cannot(
      'it has no visible values, which EnergyPlus needs for daylight',
      'with its solar ones',
      pathOf(material),
    );
  return { solar, visible: visible ?? solar };
}

/** What is left unused of the light, or of the long waves, where EnergyPlus stops at a sum of 1. */
const MARGIN = 1e-4;

/**
 * A transmittance and each face's reflectance or emissivity, scaled so that their sums stay below 1.
 *
 * @param what - The two in words, for the warning.
 */
export function belowOne(
  shares: readonly [through: number, ...faces: number[]],
  what: string,
  material: Material,
): number[] {
  const sum = shares[0] + Math.max(0, ...shares.slice(1));
  if (sum <= 1 - MARGIN / 2) return [...shares];
  material.notes.warn(
    `EnergyPlus needs ${what} to stay below 1, so it is exported as ${1 - MARGIN}.`,
    pathOf(material),
  );
  return shares.map((share) => (share * (1 - MARGIN)) / sum);
}

/** For a sheet of no thickness, which EnergyPlus does not take: so thin, in m, and so good a conductor, in W/mK, as not to matter. */
export const THIN = { thickness: 1e-4, conductivity: 1 };
