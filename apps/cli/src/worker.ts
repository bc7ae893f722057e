import { Tinypool } from 'tinypool';
import { enableCompileCache } from './compile-cache.ts';
import type { Job } from './workers/job.ts';

enableCompileCache();
const job = Tinypool.workerData as Job;

/** Runs each of the job's tasks. */
export default 'batch' in job
  ? (await import('./workers/batch.ts')).lineRater(job.batch)
  : (await import('./workers/sweep.ts')).rangeSearcher(job.sweep);
