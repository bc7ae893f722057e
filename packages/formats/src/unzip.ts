import CRC32 from 'crc-32';
import { Inflate } from 'fflate';
import { FormatError } from './errors.ts';
import type { Source } from './source.ts';

/** The most that the wanted files may unpack to, in bytes. */
const MOST_UNPACKED = 32e6;

/** Deflate expands at most a thousandfold, so a piece this small cannot overshoot the limit by much. */
const PIECE = 4096;

/**
 * A file as the central directory lists it. fflate's own reader neither checks nor gives the checksum, and cuts a file to
 * its declared size in silence, so it would take a damaged archive for a sound one.
 */
interface Entry {
  readonly name: string;
  readonly method: number;
  readonly checksum: number;
  readonly packed: Uint8Array;
}

export function isZip({ bytes }: Source): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b;
}

export function zipEntries(archive: Source): string[] {
  return directoryOf(archive).map(({ name }) => name);
}

/** The files of a zip archive whose names are wanted. The sizes that it declares are not trusted. */
export function unzip(archive: Source, wanted: (name: string) => boolean): Source[] {
  let room = MOST_UNPACKED;
  return directoryOf(archive)
    .filter(({ name }) => wanted(name))
    .map((entry) => {
      const bytes = entry.method === 0 ? entry.packed : inflate(entry, room, archive);
      room -= bytes.length;
      if (room < 0)
        throw new FormatError(`The archive unpacks to more than the limit of ${MOST_UNPACKED / 1e6} MB.`, {
          file: archive.name,
        });
      if (CRC32.buf(bytes) !== entry.checksum)
        throw damaged(archive, `the checksum of ${entry.name.slice(0, 80)} is wrong`);
      return { name: entry.name, bytes };
    });
}

/** The offsets are those of PKWARE's APPNOTE.TXT, sections 4.3.7, 4.3.12 and 4.3.16. */
function directoryOf(archive: Source): Entry[] {
  const { bytes } = archive;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  try {
    let end = bytes.length - 22;
    while (long(end) !== 0x06054b50) end--;
    let next = long(end + 16);
    return Array.from({ length: short(end + 10) }, () => {
      const [at, local] = [next, long(next + 42)];
      if (long(at) !== 0x02014b50 || long(local) !== 0x04034b50) throw new RangeError();
      const start = local + 30 + short(local + 26) + short(local + 28);
      next += 46 + short(at + 28) + short(at + 30) + short(at + 32);
      return {
        name: new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + short(at + 28))),
        method: short(at + 10),
        checksum: long(at + 16) | 0,
        packed: bytes.subarray(start, start + long(at + 20)),
      };
    });
  } catch {
    throw damaged(archive, 'its list of files cannot be read');
  }
}

/** Stops once it has more than `room` bytes. */
function inflate({ packed }: Entry, room: number, archive: Source): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate((piece) => (size += pieces[pieces.push(piece) - 1].length));
  try {
    for (let at = 0; at < packed.length && size <= room; at += PIECE)
      stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  } catch (error) {
    throw damaged(archive, (error as Error).message);
  }
  const whole = new Uint8Array(size);
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

function damaged({ name }: Source, cause: string): FormatError {
  return new FormatError(`The zip archive is damaged or cut short (${cause}).`, { file: name });
}
