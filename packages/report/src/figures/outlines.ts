import type { Assembly, Rectangle } from '@fenestra/window-assembly';
import { requireKeys } from '../checks.ts';

/**
 * One framed product as seen from outdoors. Lengths are in m.
 *
 * @category Analysis
 */
export interface UnitOutline {
  readonly name?: string;
  readonly width: number;
  readonly height: number;
  readonly count: number;
  readonly sashes: readonly { readonly vision: Rectangle; readonly dividers: readonly Rectangle[] }[];
}

/**
 * The outline of each unit of a window, with its glass and dividers, for an elevation of your own. A design without a
 * frame has none.
 *
 * @param assembly - What `assemble` in `@fenestra/window-assembly` gives.
 * @category Analysis
 * @example
 * const frame = { width: 0.1, uFactor: 2, spacer: 'none' };
 * const assembly = assemble({ width: 1.2, height: 1.5, layers: [libraryGlass('clear-6mm')], window: { frame } });
 * unitOutlines(assembly)[0].sashes[0].vision.height; // 1.3
 */
export function unitOutlines(assembly: Assembly): UnitOutline[] {
  requireKeys(assembly, ['units'], 'The assembly must be what assemble(design) gives.');
  return assembly.units.map(({ sashes, ...unit }) => ({
    ...unit,
    sashes: sashes.map(({ layout: { vision, dividers } }) => {
      const { horizontal = 0, vertical = 0, width = 0 } = dividers ?? {};
      const bars = (count: number, start: 'left' | 'top', extent: 'width' | 'height'): Rectangle[] =>
        Array.from({ length: count }, (_, index) => ({
          ...vision,
          [extent]: width,
          [start]: vision[start] + ((index + 1) * (vision[extent] + width)) / (count + 1) - width,
        }));
      return { vision, dividers: [...bars(horizontal, 'top', 'height'), ...bars(vertical, 'left', 'width')] };
    }),
  }));
}
