import type { Plugin } from '@fenestra/formats';
import { Sweep, type Findings, type SweepPlan } from '@fenestra/sweep';
import { disk } from '../disk.ts';

export function rangeSearcher(
  plan: SweepPlan,
  plugin?: Plugin,
): (range: readonly [from: number, to: number]) => Findings {
  const sweep = new Sweep(plan, disk, plugin);
  return ([from, to]) => sweep.search(from, to);
}
