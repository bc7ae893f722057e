import type { SweepPlan } from '@fenestra/sweep';

/** What a worker is started with: the name of a batch's file, or a sweep's plan. */
export type Job = { readonly batch: string } | { readonly sweep: SweepPlan };
