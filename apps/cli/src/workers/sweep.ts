import { Sweep, type Findings, type SweepPlan } from '@fenestra/sweep';
import { disk } from '../disk.ts';

export function rangeSearcher(plan: SweepPlan): (range: readonly [from: number, to: number]) => Findings {
  const sweep = new Sweep(plan, disk);
  return ([from, to]) => sweep.search(from, to);
}
