import { baseName, type Source } from '../source.ts';

export type { FileParser } from '../source.ts';

/** How a reader gets at the files that a design names. */
export interface Files {
  /** The one name of the file that `path` means when it is written in the file `from`. */
  resolve(path: string, from: string): string;
  /** A file's content. If it cannot be had, throws an error whose message says why. */
  read(name: string): Uint8Array;
  /** Where `read` guesses: the file that it takes for a name. A design is refused if two of its names are taken for one. */
  takenFor?(name: string): string;
}

/** A path's folders and name, without the steps that lead nowhere. */
function stepsOf(path: string): string[] {
  const steps: string[] = [];
  path.split(/[\\/]/).forEach((step, at) => {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.' && (step !== '' || at === 0)) steps.push(step);
  });
  return steps;
}

/** How well a file's path matches a wanted one: wholly, wholly but for letter case, or by how many steps from the end. */
function likeness(wanted: readonly string[], own: readonly string[]): number {
  let shared = 0;
  while (shared < wanted.length && wanted.at(-1 - shared)?.toLowerCase() === own.at(-1 - shared)?.toLowerCase())
    shared++;
  if (shared < wanted.length || shared < own.length) return shared;
  return Number.MAX_SAFE_INTEGER - (wanted.join() === own.join() ? 0 : 1);
}

/**
 * Files held in memory. One is found by its whole path, or else by as much of the path's end as matches, in any letter
 * case, since a browser has files without their folders. A path that fits several files equally is refused.
 */
export function filesInMemory(sources: readonly Source[]): Files {
  const find = (name: string): Source => {
    const scores = sources.map((source) => likeness(stepsOf(name), stepsOf(source.name)));
    const best = scores.reduce((most, score) => Math.max(most, score), 1);
    const found = sources.filter((_, at) => scores[at] === best);
    if (found.length === 0) throw new Error('it has not been added');
    const [{ bytes }, ...others] = found;
    if (
      others.some((other) => other.bytes.length !== bytes.length || other.bytes.some((byte, at) => byte !== bytes[at]))
    )
      throw new Error(`it could be ${found.map((other) => other.name).join(' or ')}; name it by its whole path`);
    return found[0];
  };
  return {
    resolve: (path, from) =>
      stepsOf(/^([a-z]:)?[\\/]/i.test(path) ? path : from.slice(0, from.length - baseName(from).length) + path).join(
        '/',
      ),
    read: (name) => find(name).bytes,
    takenFor: (name) => find(name).name,
  };
}
