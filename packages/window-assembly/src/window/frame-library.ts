/**
 * A generic frame: for early design, not any maker's product.
 *
 * @category Frames and dividers
 */
export interface LibraryFrame {
  /** In m. */
  readonly width: number;
  /** In W/m²K. */
  readonly uFactor: number;
  /** Where the figures come from. */
  readonly source: string;
}

const ASHRAE = 'ASHRAE Handbook 1989, as in the frame library of LBNL WINDOW';

/**
 * Generic frames for early design, by the names that design files use. Each entry has a `width` in m, a `uFactor` in
 * W/m²K and its `source`. Add a spacer to use one: `{ ...frameLibrary.wood, spacer: 'butyl' }`.
 *
 * @category Frames and dividers
 */
export const frameLibrary: Readonly<Record<string, LibraryFrame>> = {
  aluminum: { width: 0.0572, uFactor: 10.79, source: ASHRAE },
  'aluminum-thermal-break': { width: 0.0572, uFactor: 5.68, source: ASHRAE },
  wood: { width: 0.0699, uFactor: 2.27, source: ASHRAE },
  vinyl: { width: 0.0699, uFactor: 1.7, source: ASHRAE },
  fiberglass: { width: 0.0699, uFactor: 1.7, source: 'taken as vinyl: the ASHRAE Handbook puts the two in one class' },
};
