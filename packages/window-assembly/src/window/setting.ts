import { formatPath, type KeyPath } from '../errors.ts';
import type { Glazing } from '../glazing/glazing.ts';

/** A bar's place in a window. */
export interface Setting {
  readonly glazing: Glazing;
  readonly path: KeyPath;
  readonly warnings: Set<string>;
}

export function warn({ warnings, path }: Setting, message: string): void {
  warnings.add(`${formatPath(path)}: ${message}.`);
}

/** A fit that its bound moves by less than this share is within its own scatter, and is not worth a warning. */
export const SLIGHT = 0.01;
