import { checkText, hasKeys, isBytes, refuseArgument } from './checks.ts';

/**
 * A file, in the form that every reader takes. In Node, `readSource(path)` makes one. From text, write
 * `{ name, bytes: new TextEncoder().encode(text) }`, and from a browser's `File`,
 * `{ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }`.
 *
 * @category Files
 */
export interface Source {
  /** What messages call it. The paths written in a design are relative to this. */
  readonly name: string;
  /** Its content. Text may be UTF-8, UTF-16 or Windows-1252. */
  readonly bytes: Uint8Array;
}

/**
 * What a reader or an export gives: its `value`, and `warnings` about whatever was guessed, mended or left out.
 *
 * @category Files
 */
export interface Reading<Value> {
  readonly value: Value;
  readonly warnings: readonly string[];
}

/**
 * Reads a file of some kind. `open` gives the files that it names in turn.
 *
 * @category Internals
 */
export type FileParser<Value> = (source: Source, open: (path: string) => Source) => Reading<Value>;

/**
 * A file's name without its folders.
 *
 * @category Internals
 */
export function baseName(path: string): string {
  checkText('The path', path);
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

const FROM_PATH =
  'For a path, use readSource from "@fenestra/formats/node"; for text, write { name, bytes: new TextEncoder().encode(text) }.';

/** The source that a caller gave, or else a refusal that says how to make one. */
export function checkedSource(source: unknown, adviceOnText = FROM_PATH): Source {
  if (!hasKeys(source, 'bytes') || 'arrayBuffer' in source) {
    const advice =
      typeof source === 'string' || source instanceof URL
        ? adviceOnText
        : hasKeys(source, 'arrayBuffer')
          ? 'Write { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }.'
          : '';
    return refuseArgument('The file', '{ name, bytes }', source, advice);
  }
  const { name = 'file', bytes } = source as { readonly name?: string | URL; readonly bytes: unknown };
  if (isBytes(bytes)) return { name: String(name), bytes };
  const made = typeof bytes === 'string' ? 'new TextEncoder().encode(text)' : 'new Uint8Array(buffer)';
  return refuseArgument('A file’s "bytes"', 'a Uint8Array', bytes, `Write ${made}.`);
}
