import { polynomial } from '@fenestra/optics';
import { FROM_ZERO, NO_PATH, requireName, requireWithin } from '../checks.ts';

/** For x (mm) up to `upTo`, each U-factor is a polynomial in x plus one in the centre's U, both from the constant term up. */
interface Fit {
  readonly upTo: number;
  readonly divider: readonly [inX: readonly number[], inU: readonly number[]];
  readonly edge: readonly [inX: readonly number[], inU: readonly number[]];
}

/**
 * A kind of divider.
 *
 * @category Frames and dividers
 */
export interface DividerCorrelation {
  /** Whether the bar may conduct less than the gas and radiation that it displaces. By default it conducts more. */
  readonly insulating?: boolean;
  /** Whether it hangs between the panes, so that x is the space on either side of it, and not the whole gap. */
  readonly suspended: boolean;
  /** The least x, in mm. */
  readonly from: number;
  /** In order of x. */
  readonly fits: readonly Fit[];
}

const divided = (divider: Fit['divider'], edge: Fit['edge']): DividerCorrelation => ({
  suspended: false,
  from: 6.35,
  fits: [{ upTo: 19.05, divider, edge }],
});
const suspended = (...fits: Fit[]): DividerCorrelation => ({ suspended: true, from: 0, fits });
const insulating = (correlation: DividerCorrelation): DividerCorrelation => ({ ...correlation, insulating: true });

/**
 * The correlations that {@link dividerUFactors} evaluates, by the kind of divider. A `divided` bar parts the glass
 * into true lites, and a `suspended` one hangs between the panes. Each entry is a {@link DividerCorrelation}, whose
 * lengths are in mm (Finlayson et al. 1993, Tables 6.2 and 6.3).
 *
 * @category Frames and dividers
 */
export const dividerCorrelations = {
  'divided-aluminum': divided(
    [
      [5.56, 0.0004, -0.00003],
      [0, 0.042, -0.003],
    ],
    [[1.19], [0, 0.73, 0.009]],
  ),
  'divided-butyl': divided(
    [
      [4.66, -0.029, 0.0008],
      [0, 0.13, -0.005],
    ],
    [[1.02], [0, 0.74, 0.014]],
  ),
  'divided-wood': divided(
    [
      [4.26, -0.241, 0.0054],
      [0, 0.63, -0.063],
    ],
    [[0.443], [0, 0.85, 0.019]],
  ),
  'divided-insulated': insulating(
    divided(
      [
        [1.82, -0.1587, 0.0042],
        [0, 0.69, -0.023],
      ],
      [[0.114], [0, 0.91, 0.016]],
    ),
  ),
  'suspended-aluminum': suspended(
    {
      upTo: 0.724,
      divider: [
        [0, -3.206],
        [0, 4.13, -0.689],
      ],
      edge: [
        [1.02, -0.543],
        [0, 0.86],
      ],
    },
    {
      upTo: 7.09,
      divider: [
        [1.25, -0.583, 0.048],
        [0, 1.5, -0.171],
      ],
      edge: [[-0.0273], [0, 1.08, -0.0093]],
    },
  ),
  'suspended-vinyl': insulating(
    suspended({
      upTo: 7.09,
      divider: [
        [0.57, -0.25, 0.021],
        [0, 1.11, -0.109],
      ],
      edge: [[0.008], [0, 1.02, -0.0008]],
    }),
  ),
} as const;

/**
 * The name of a divider correlation.
 *
 * @category Frames and dividers
 */
export type DividerType = keyof typeof dividerCorrelations;

/** A suspended divider's thickness, in mm. */
const BAR = 4.8;

/** The gaps, in m, for which a correlation was fitted. */
export function fittedGaps(type: DividerType): readonly [number, number] {
  const { suspended: hangs, from, fits } = dividerCorrelations[type];
  const gapOf = (x: number): number => (hangs ? 2 * x + BAR : x) / 1000;
  return [gapOf(from), gapOf(fits[fits.length - 1].upTo)];
}

/**
 * The U-factors of a divider and of the glass beside it, as fitted. A window's rating also holds them to physical
 * bounds, which the fits leave with better glazing than that of their day.
 *
 * ```text
 * U = a₀ + a₁ x + a₂ x² + b₁ U_c + b₂ U_c²
 * ```
 *
 * The divider and its edge each have their own constants. x is the gap in mm, or for a suspended bar the clearance on
 * each side of it, (gap − 4.8) / 2.
 *
 * **Range.** Gaps of 6.35 to 19.05 mm for divided lites, and of 4.8 to 18.98 mm for suspended bars. Beyond that, the
 * nearer end is used.
 *
 * **Source.** Finlayson et al. (1993), equations 6.4a and 6.4b, and Tables 6.2 and 6.3.
 *
 * @param type - The kind of divider.
 * @param gap - Between the two outermost panes, in m.
 * @param center - U_c, the centre-of-glass U-factor in W/m²K.
 * @returns Both U-factors, in W/m²K.
 * @category Frames and dividers
 * @example
 * dividerUFactors('divided-wood', 0.0127, 2.73).uFactor; // 3.32 W/m²K
 */
export function dividerUFactors(
  type: DividerType,
  gap: number,
  center: number,
): { uFactor: number; edgeUFactor: number } {
  requireName(type, dividerCorrelations, NO_PATH, 'type');
  requireWithin(gap, FROM_ZERO, NO_PATH, 'gap');
  requireWithin(center, FROM_ZERO, NO_PATH, 'center');
  const { suspended: hangs, fits } = dividerCorrelations[type];
  const [narrowest, widest] = fittedGaps(type);
  const millimetres = 1000 * Math.min(widest, Math.max(narrowest, gap));
  const x = hangs ? (millimetres - BAR) / 2 : millimetres;
  const { divider, edge } = fits.find(({ upTo }) => x <= upTo) ?? fits[fits.length - 1];
  const valueOf = ([inX, inU]: Fit['edge']): number => polynomial(inX, x) + polynomial(inU, center);
  return { uFactor: valueOf(divider), edgeUFactor: valueOf(edge) };
}
