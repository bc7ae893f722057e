import { NO_PATH, requireName } from '../checks.ts';

/**
 * The ways in which a window opens, by name. An entry's `split` is the dimension that its two sashes share, or `null`
 * if it has one sash. Its `modelSize` is the size in m at which it is rated (NFRC 100, Table 4-3).
 *
 * @category Frames and dividers
 */
export const operators = {
  fixed: { split: null, modelSize: { width: 1.2, height: 1.5 } },
  casement: { split: null, modelSize: { width: 0.6, height: 1.5 } },
  awning: { split: null, modelSize: { width: 1.5, height: 0.6 } },
  skylight: { split: null, modelSize: { width: 1.2, height: 1.2 } },
  door: { split: null, modelSize: { width: 0.96, height: 2.09 } },
  'horizontal-slider': { split: 'width', modelSize: { width: 1.5, height: 1.2 } },
  'vertical-slider': { split: 'height', modelSize: { width: 1.2, height: 1.5 } },
  'double-door': { split: 'width', modelSize: { width: 1.92, height: 2.09 } },
} as const;

/**
 * How a window opens.
 *
 * @category Frames and dividers
 */
export type Operator = keyof typeof operators;

/** In degrees: the slope at which NFRC 100 rates a skylight. */
const SKYLIGHT_TILT = 20;

/**
 * The tilt that a window has where none is given, in degrees: 20 for a skylight, as NFRC 100 rates it, and otherwise
 * 90.
 *
 * @category Frames and dividers
 */
export function usualTilt(operator?: Operator): number {
  if (operator) requireName(operator, operators, NO_PATH, 'operator');
  return operator === 'skylight' ? SKYLIGHT_TILT : 90;
}
