import { availableParallelism } from 'node:os';
import { Readable } from 'node:stream';
import { Option } from 'commander';
import { Tinypool } from 'tinypool';
import { countArgument } from './arguments.ts';
import type { Job } from './workers/job.ts';

export const workersOption = (): Option =>
  new Option('--workers <count>', 'threads to use (default: one for each core)').argParser(countArgument(256));

/** The shell's status for a command that Ctrl-C ended. */
const INTERRUPTED = 130;

/**
 * Runs tasks on worker threads, and gives their results in the tasks' order. Only a few tasks are taken ahead, so memory
 * does not grow with their number.
 */
export async function* inWorkers<Result>(
  tasks: Iterable<unknown> | AsyncIterable<unknown>,
  job: Job,
  workers = availableParallelism(),
): AsyncGenerator<Result> {
  const pool = new Tinypool({
    filename: new URL('worker.js', import.meta.url).href,
    minThreads: workers,
    maxThreads: workers,
    workerData: job,
  });
  // Results are written whole between events, so leaving from here never cuts a line.
  const interrupt = (): never => process.exit(INTERRUPTED);
  process.once('SIGINT', interrupt);
  try {
    yield* Readable.from(tasks, { highWaterMark: 1 }).map((task) => pool.run(task), {
      concurrency: 3 * workers,
    }) as AsyncIterable<Result>;
  } finally {
    process.off('SIGINT', interrupt);
    await pool.destroy();
  }
}
