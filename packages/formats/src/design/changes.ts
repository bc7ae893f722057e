import type { KeyPath } from '@fenestra/window-assembly';
import { checkArray, checkText } from '../checks.ts';
import { FormatError } from '../errors.ts';

/**
 * Splits the path of a key, written as `layers.1.gas` or `layers[1].gas`, into its steps. Items of a list count from 0.
 *
 * @category Editing and sharing designs
 * @example
 * parseKeyPath('layers[1].gas')[1]; // 1
 */
export function parseKeyPath(text: string): KeyPath {
  checkText('The path of a key', text);
  if (!/^[a-z]\w*(\.[\w-]+|\[\d+\])*$/i.test(text))
    throw new FormatError(`"${text}" is not the path of a key; write it as layers.1.thickness.`);
  return text
    .split(/[.[\]]+/)
    .filter(Boolean)
    .map((key) => (/^\d+$/.test(key) ? Number(key) : key));
}

/**
 * Copies a design's keys and values with one of them changed. Any set of keys that is missing on the way to it is made.
 *
 * @param content - The design's keys and values, which are left as they are.
 * @param path - The keys that lead to the value, as {@link parseKeyPath} gives them.
 * @param value - The new value, as a design file would write it; `undefined` removes the key.
 * @category Editing and sharing designs
 * @example
 * const design = { layers: [{ type: 'glass', library: 'clear-3mm' }] };
 * withValue(design, ['layers', 0, 'library'], 'clear-6mm').layers[0].library; // 'clear-6mm'
 */
export function withValue(content: unknown, path: KeyPath, value: unknown): unknown {
  checkArray('The path, which parseKeyPath makes from text,', path);
  if (path.length === 0) return value;
  const [key, ...rest] = path;
  if (Array.isArray(content) && typeof key === 'number' && key < content.length)
    return content.with(key, withValue(content[key], rest, value));
  if (typeof key === 'number') throw new FormatError(`there is no item ${key} in that list; items count from 0.`);
  // A value of the wrong kind stays, for the validator to name.
  if (content !== undefined && (typeof content !== 'object' || content === null || Array.isArray(content)))
    return content;
  const own = Object.entries((content ?? {}) as Record<string, unknown>);
  const changed = withValue(own.find(([name]) => name === key)?.[1], rest, value);
  const entries = new Map(own).set(key, changed);
  if (changed === undefined) entries.delete(key);
  return Object.fromEntries(entries);
}
