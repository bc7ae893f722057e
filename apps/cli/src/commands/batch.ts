import { createReadStream } from 'node:fs';
import { FormatError } from '@fenestra/formats';
import { reasonOf } from '../disk.ts';
import { lineGroups } from '../lines.ts';
import { inWorkers } from '../pool.ts';
import { tell, warn, writeNow } from '../terminal.ts';
import type { RatedLines } from '../workers/batch.ts';

export async function batchCommand(file: string, { workers }: { readonly workers?: number }): Promise<void> {
  const stream = file === '-' ? process.stdin : createReadStream(file);
  const job = { batch: file === '-' ? 'standard input' : file };
  let bad = 0;
  let isEmpty = true;
  try {
    for await (const rated of inWorkers<RatedLines>(lineGroups(bytesOf(stream, file)), job, workers)) {
      writeNow(rated.text);
      bad += rated.bad;
      isEmpty &&= rated.text === '';
    }
  } finally {
    stream.destroy();
  }
  if (isEmpty) warn([`${job.batch} holds no design; a batch has one JSON design on each line.`]);
  if (bad === 0) return;
  tell(
    `error: ${bad} ${bad === 1 ? 'line' : 'lines'} could not be rated; the output says why in ${bad === 1 ? 'its' : 'their'} place.`,
  );
  process.exitCode = 2;
}

function bytesOf(stream: NodeJS.ReadableStream, file: string): AsyncIterable<Uint8Array> {
  // A file that cannot be opened fails before anything reads it; the read below then reports that.
  stream.on('error', () => undefined);
  return (async function* () {
    try {
      yield* stream as AsyncIterable<Uint8Array>;
    } catch (error) {
      throw new FormatError(`cannot read it: ${reasonOf(error)}.`, { file });
    }
  })();
}
