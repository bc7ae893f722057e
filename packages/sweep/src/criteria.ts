import { parseQuantity, quantities } from '@fenestra/formats';
import { requireText } from './checks.ts';
import { SweepError } from './errors.ts';
import { metricNamed, type Metric } from './metrics.ts';

/**
 * A limit that a design must keep. A design that cannot give the result does not keep it.
 *
 * @category What to vary and keep
 */
export interface Constraint {
  /** The name of one of the {@link metrics}. */
  readonly metric: string;
  readonly relation: '<' | '<=' | '>' | '>=';
  /** In the result's SI unit: a thickness is in m. */
  readonly limit: number;
}

/**
 * A result to make as low (`min`) or as high (`max`) as it can be.
 *
 * @category What to vary and keep
 */
export interface Goal {
  /** The name of one of the {@link metrics}. */
  readonly metric: string;
  readonly direction: 'min' | 'max';
}

export const A_CONSTRAINT = {
  wanted:
    'a constraint, { metric, relation, limit } with <, <=, > or >= and a number in SI, such as parseConstraint("uFactor<=1.1") gives',
  holds: ({ metric, relation, limit }: Record<string, unknown>): boolean =>
    typeof metric === 'string' &&
    /^[<>]=?$/.test(String(relation)) &&
    typeof limit === 'number' &&
    !Number.isNaN(limit),
};

export const A_GOAL = {
  wanted: 'a goal, { metric, direction } with "min" or "max", such as parseGoal("uFactor") gives',
  holds: ({ metric, direction }: Record<string, unknown>): boolean =>
    typeof metric === 'string' && (direction === 'min' || direction === 'max'),
};

const WRITTEN_AS: Partial<Record<Metric['unit'], keyof typeof quantities>> = {
  coefficient: 'coefficient',
  thickness: 'length',
  fraction: 'fraction',
  percent: 'fraction',
};

/**
 * Reads a limit: the name of one of the {@link metrics}, then `<`, `<=`, `>` or `>=`, then a value. The value may have a
 * unit, and a thickness needs one.
 *
 * @param text - Such as `uFactor<=1.1` or `thickness<=36mm`.
 * @returns The constraint, with its limit in SI.
 * @category Main calls
 * @example
 * parseConstraint('thickness <= 36 mm').limit; // 0.036
 */
export function parseConstraint(text: string): Constraint {
  requireText('A constraint', text, 'uFactor<=1.1');
  const parts = /^\s*([\w.]+)\s*(<=?|>=?)(.+)$/.exec(text.replace('≤', '<=').replace('≥', '>='));
  if (!parts)
    throw new SweepError(
      `"${text}" is not a constraint; write it as "uFactor <= 1.1" or "thickness <= 36mm", in double quotes for the shell.`,
    );
  const [, metric, relation, limit] = parts;
  return {
    metric,
    relation: relation as Constraint['relation'],
    limit: parseQuantity(limit.trim(), quantities[WRITTEN_AS[metricNamed(metric).unit] ?? 'number']),
  };
}

/**
 * Reads a goal: the name of one of the {@link metrics}. Each result has a direction that is usually better, such as low
 * for U. Put `min:` or `max:` in front of the name to choose it yourself.
 *
 * @param text - Such as `uFactor` or `max:shgc`.
 * @category Main calls
 * @example
 * parseGoal('visibleTransmittance').direction; // 'max'
 */
export function parseGoal(text: string): Goal {
  requireText('A goal', text, 'max:shgc');
  const direction = /^(min|max):/.exec(text.trim())?.[1] as Goal['direction'] | undefined;
  const metric = text.trim().slice(direction ? 4 : 0);
  return { metric, direction: direction ?? metricNamed(metric).better };
}

/** A value within rounding of its limit counts as equal to it, so that 4 + 16 + 4 mm is at most 24 mm. */
export function keeps(value: number | null, { relation, limit }: Constraint): boolean {
  if (value === null) return false;
  return Math.abs(value - limit) <= 1e-12 ? relation.endsWith('=') : value < limit === relation.startsWith('<');
}
