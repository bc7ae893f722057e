import { fstatSync } from 'node:fs';
import { isatty } from 'node:tty';
import { FormatError, type Source } from '@fenestra/formats';
import { reasonOf } from '@fenestra/formats/node';
import { noteInput, openFile } from './disk.ts';

/** The argument that stands for standard input. */
export const PIPED = '-';

/** What messages call it. It has no folder, so the paths in a piped design are taken from the working folder. */
export const PIPED_NAME = 'standard input';

/** No reader takes more; each has its own lower limit. */
const MOST_BYTES = 256 << 20;

let piped: Promise<Source> | undefined;

/** The file that an argument names. Standard input is read once, however often it is asked for. */
export async function readInput(argument: string): Promise<Source> {
  return argument === PIPED ? (piped ??= readPiped()) : openFile(argument);
}

/** A stream's bytes, with a failure to read them as a refusal that names the file. */
export function bytesOf(stream: NodeJS.ReadableStream, file: string): AsyncIterable<Uint8Array> {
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

async function readPiped(): Promise<Source> {
  const refuse = (reason: string): never => {
    throw new FormatError(reason, { file: PIPED_NAME });
  };
  const advice = 'Pipe a file into the command, or give the file’s name in place of "-".';
  if (isatty(0)) refuse(`it is a terminal. ${advice}`);
  noteInput(fstatSync(0));
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of bytesOf(process.stdin, PIPED_NAME)) {
    if ((size += chunk.length) > MOST_BYTES) refuse(`it is larger than ${MOST_BYTES >> 20} MB.`);
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  // For an empty text, PowerShell still sends a line end, and may send a byte-order mark.
  if (/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*$/.test(bytes.toString('latin1'))) refuse(`it is empty. ${advice}`);
  return { name: PIPED_NAME, bytes };
}
