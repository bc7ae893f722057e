/** A file's content, and the name that messages call it by. */
export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** What was read, and whatever was guessed or mended on the way. Each warning names its file. */
export interface Reading<Value> {
  readonly value: Value;
  readonly warnings: readonly string[];
}

/** Reads a file of some kind. `open` gives the files that it names in turn. */
export type FileParser<Value> = (source: Source, open: (path: string) => Source) => Reading<Value>;

/** A file's name without its folders. */
export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}
