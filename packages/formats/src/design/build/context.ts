import { AssemblyError, type KeyPath } from '@fenestra/window-assembly';
import type { FileParser } from '../../source.ts';

/** What turning one part of a design file into plain data needs. */
export interface Context {
  /** The part's keys from the top of the file. */
  readonly path: KeyPath;
  /** Reads the file that the part's `file` key names. */
  readonly load: <Value>(parser: FileParser<Value>, file: string, path: KeyPath) => Value;
  /** Makes something once for each name. */
  readonly once: <Value>(name: string, create: () => Value) => Value;
  readonly warn: (message: string, path: KeyPath) => void;
}

/** The context of a part further down. */
export function within(context: Context, ...keys: KeyPath): Context {
  return { ...context, path: [...context.path, ...keys] };
}

export function refuse({ path }: Context, reason: string, ...keys: KeyPath): never {
  throw new AssemblyError(reason, [...path, ...keys]);
}

export function loadFile<Value>(context: Context, parser: FileParser<Value>, file: string): Value {
  return context.load(parser, file, [...context.path, 'file']);
}

/** Refuses keys that would be ignored beside another, since the writer expected them to count. */
export function refuseBeside<Entry>(
  context: Context,
  entry: Entry,
  given: string,
  others: readonly (keyof Entry & string)[],
): void {
  const clash = others.find((key) => entry[key] !== undefined);
  if (clash) refuse(context, `cannot be given beside "${given}"; remove one of them.`, clash);
}
