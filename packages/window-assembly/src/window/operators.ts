import { NO_PATH, requireName } from '../checks.ts';

/**
 * The operator types: along which dimension two sashes lie, if there are two, and the model size of NFRC 100,
 * Table 4-3, in m.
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

/** How a window opens. */
export type Operator = keyof typeof operators;

/** In degrees: the slope at which NFRC 100 rates a skylight. */
const SKYLIGHT_TILT = 20;

/** The tilt that an operator has where none is given, in degrees. */
export function usualTilt(operator?: Operator): number {
  if (operator) requireName(operator, operators, NO_PATH, 'operator');
  return operator === 'skylight' ? SKYLIGHT_TILT : 90;
}
