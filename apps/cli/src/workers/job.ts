import type { SweepPlan } from '@fenestra/sweep';

/** What a worker is started with: the name of a batch's file, or a sweep's plan. */
export type Job = ({ readonly batch: string } | { readonly sweep: SweepPlan }) & {
  /** A function cannot be sent to a worker, so each loads these for itself. */
  readonly pluginFiles: readonly string[];
};
