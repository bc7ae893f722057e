import { FINITE, NOT_NEGATIVE, POSITIVE, requireList, requireNumber, requireObject } from './checks.ts';

/**
 * The clearances at a shade's four edges, through which air passes round it.
 *
 * @category Air flow round shades
 */
export interface Openings {
  /** Above the shade, in m. */
  readonly top: number;
  /** Below it, in m. */
  readonly bottom: number;
  /** At its left side, in m. */
  readonly left: number;
  /** At its right side, in m. */
  readonly right: number;
}

/**
 * A shade, as the air behind it sees it.
 *
 * @category Air flow round shades
 */
export interface Vent {
  /** The clearances at its edges. */
  readonly openings: Openings;
  /** The effective share of its face through which air passes. */
  readonly openArea: number;
}

/**
 * The two ends of an air path, each as one slot across the window's whole width.
 *
 * @category Air flow round shades
 */
export interface Slots {
  /** The upper slot's width, in m. */
  readonly top: number;
  /** The lower slot's width, in m. */
  readonly bottom: number;
}

/**
 * Reduces the openings of one or more shades in a row to one slot at the top and one at the bottom, for an
 * {@link AirLoop}.
 *
 * ```text
 * q       = H ((left + right) / W + openArea) / 4
 * s_top   = top + 2q (bottom + q) / (top + bottom + 2q)
 * 1 / s²  = Σ 1 / sᵢ²    for shades in a row
 * ```
 *
 * The bottom slot is the same with top and bottom exchanged. The standard gives half of the sides and the face to the
 * two ends, in inverse proportion to the ends' own openings. That jumps as both of those close, so here q counts with
 * each end in the proportion. With equal ends the two agree.
 *
 * **Range.** Any openings, down to none.
 *
 * **Source.** ISO 15099, section 7.4, with that change.
 *
 * @param vents - The shades that the air must pass.
 * @param size - The window's width W and height H, in m.
 * @returns The widths s of the two slots, in m.
 * @category Air flow round shades
 * @example
 * const vent = { openings: { top: 0.01, bottom: 0.01, left: 0.01, right: 0.01 }, openArea: 0 };
 * equivalentSlots([vent], { width: 1, height: 1 }).top; // 0.015
 */
export function equivalentSlots(
  vents: readonly Vent[],
  size: { readonly width: number; readonly height: number },
): Slots {
  requireList(vents, 'vents', 'a list such as [{ openings, openArea: 0 }]');
  vents.forEach(requireVent);
  requireObject(size, 'size', '{ width: 1, height: 1 }');
  const { width, height } = size;
  requireNumber(width, 'width', POSITIVE);
  requireNumber(height, 'height', POSITIVE);
  const slots = vents.map(({ openings: { top, bottom, left, right }, openArea }) => {
    const quarter = (((left + right) / width + openArea) * height) / 4;
    const share = (other: number): number =>
      quarter > 0 ? (2 * quarter * (other + quarter)) / (top + bottom + 2 * quarter) : 0;
    return { top: top + share(bottom), bottom: bottom + share(top) };
  });
  // Orifices in a row add their pressure losses, which go as 1 / width².
  const inRow = (end: keyof Slots): number => 1 / Math.hypot(...slots.map((slot) => 1 / slot[end]));
  return { top: inRow('top'), bottom: inRow('bottom') };
}

function requireVent(vent: Vent): void {
  requireObject(vent, 'a vent', '{ openings, openArea: 0 }');
  requireObject(vent.openings, 'openings', '{ top: 0.01, bottom: 0.01, left: 0, right: 0 }');
  for (const side of ['top', 'bottom', 'left', 'right'] as const)
    requireNumber(vent.openings[side], side, NOT_NEGATIVE);
  requireNumber(vent.openArea, 'openArea', FINITE);
}
