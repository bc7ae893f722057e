import { isRecord, refuse, requireCount, requireList } from './checks.ts';
import { A_GOAL, type Goal } from './criteria.ts';

/**
 * A design that keeps the constraints, with its results.
 *
 * @category Searching in parts
 */
export interface Candidate {
  /** Its number in the sweep. */
  readonly index: number;
  /** By the names of the {@link metrics}, in SI; `null` where the design cannot give one. */
  readonly results: Readonly<Record<string, number | null>>;
}

/**
 * Which of the designs that keep the constraints are wanted. With none of these keys, all are.
 *
 * @category Searching
 */
export interface Wanted {
  /** Sorts by the first goal, and ties by the next. */
  readonly rank?: readonly Goal[];
  /** Keeps only the Pareto front: the designs that no other matches or beats in all of these. Of equals, the first is kept. */
  readonly pareto?: readonly Goal[];
  /** Keeps only this many. */
  readonly top?: number;
}

export function checkWanted(wanted: unknown): void {
  if (!isRecord(wanted)) refuse('What is wanted', 'an object with any of rank, pareto and top', wanted);
  const { rank = [], pareto = [], top } = wanted;
  requireList('rank', rank, A_GOAL);
  requireList('pareto', pareto, A_GOAL);
  requireCount('top', top);
}

/**
 * Gathers the candidates of several searches, and keeps the wanted ones. The order in which they come makes no difference.
 *
 * @category Searching in parts
 * @example
 * const selection = new Selection({ rank: [parseGoal('uFactor')], top: 1 });
 * selection.offer({ index: 0, results: { uFactor: 2.7 } });
 * selection.offer({ index: 1, results: { uFactor: 1.4 } });
 * selection.best()[0].index; // 1
 */
export class Selection {
  readonly #wanted: Wanted;
  #kept: { readonly candidate: Candidate; readonly costs: readonly number[] }[] = [];

  /** @param wanted - How to rank and how many to keep. A whole {@link SweepPlan} will do. */
  constructor(wanted: Wanted) {
    checkWanted(wanted);
    this.#wanted = wanted;
  }

  /** Considers one candidate. */
  offer(candidate: Candidate): void {
    if (!(isRecord(candidate) && isRecord(candidate.results) && typeof candidate.index === 'number'))
      refuse('A candidate', '{ index, results }, as a search gives it', candidate);
    const { pareto = [], top = Infinity } = this.#wanted;
    const costs = pareto.map((goal) => costOf(candidate, goal));
    const kept = this.#kept;
    if (pareto.length > 0) {
      const beats = (one: (typeof kept)[number], other: (typeof kept)[number]): boolean =>
        one.costs.every((cost, at) => cost <= other.costs[at]) &&
        (one.candidate.index < other.candidate.index || one.costs.some((cost, at) => cost < other.costs[at]));
      const offered = { candidate, costs };
      const better = kept.findIndex((one) => beats(one, offered));
      // Neighbours in a sweep are alike, so the one that beat this is tried first on the next.
      if (better >= 0) [kept[0], kept[better]] = [kept[better], kept[0]];
      else this.#kept = [...kept.filter((one) => !beats(offered, one)), offered];
    } else if (kept.push({ candidate, costs }) > 2 * top + 100) {
      this.#kept = this.#sorted().slice(0, top);
    }
  }

  /** All that could still be wanted once more candidates are known. */
  contenders(): Candidate[] {
    return this.#wanted.pareto?.length ? this.#kept.map(({ candidate }) => candidate) : this.best();
  }

  /** The wanted ones, best first. A front without a ranking is in the order of its goals. */
  best(): Candidate[] {
    return this.#sorted()
      .slice(0, this.#wanted.top)
      .map(({ candidate }) => candidate);
  }

  #sorted(): { readonly candidate: Candidate; readonly costs: readonly number[] }[] {
    const { rank = [], pareto = [] } = this.#wanted;
    const goals = [...rank, ...pareto];
    return this.#kept.toSorted(({ candidate: one }, { candidate: other }) => {
      const deciding = goals.find((goal) => costOf(one, goal) !== costOf(other, goal));
      return deciding ? costOf(one, deciding) - costOf(other, deciding) : one.index - other.index;
    });
  }
}

/** Lower is better, and a result that is not known is the worst. */
function costOf({ results }: Candidate, { metric, direction }: Goal): number {
  const value: unknown = results[metric];
  if (value === null) return Infinity;
  if (typeof value !== 'number') refuse(`A candidate’s ${metric}`, 'a number or null', value);
  return direction === 'min' ? value : -value;
}
