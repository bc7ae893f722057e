import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isInputError, readGlass } from '@fenestra/formats';
import { glassLibrary } from '@fenestra/optics';
import type { Axis } from '@fenestra/sweep';
import { openFile, pathFrom } from './disk.ts';
import { UsageError, warn } from './terminal.ts';

/**
 * Spells out what only the command line allows: a folder for its glass files, and a pattern with * for library panes.
 * Paths are typed from the working folder, but a design's are from its own.
 */
export function expandAxis(axis: Axis, designFile: string): Axis {
  const ending = (key: string): boolean => axis.keys.every((one) => one.endsWith(`.${key}`));
  if (ending('library'))
    return {
      ...axis,
      values: axis.values.flatMap((value) => (String(value).includes('*') ? panesLike(String(value)) : [value])),
    };
  if (!ending('file')) return axis;
  const files = axis.values
    .map(String)
    .flatMap((path) => (statSync(path, { throwIfNoEntry: false })?.isDirectory() ? glassIn(path) : [path]));
  return { ...axis, values: files.map((path) => pathFrom(dirname(designFile), path)) };
}

function panesLike(pattern: string): string[] {
  const like = new RegExp(`^${pattern.replace(/[^\w*-]/g, '').replace(/\*+/g, '.*')}$`, 'i');
  const names = Object.keys(glassLibrary).filter((name) => like.test(name));
  if (names.length === 0) throw new UsageError(`No library pane matches ${pattern}; "fenestra library" lists them.`);
  return names;
}

function glassIn(folder: string): string[] {
  const files = readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .sort()
    .map((name) => join(folder, name));
  const reasons: string[] = [];
  const usable = files.filter((file) => {
    try {
      if (readGlass(openFile(file)).value.thickness !== null) return true;
      reasons.push(`${file} does not say how thick it is.`);
    } catch (error) {
      if (!isInputError(error)) throw error;
      reasons.push(error.message);
    }
    return false;
  });
  if (usable.length === 0)
    throw new UsageError(`${folder} holds no glass file.${reasons.length > 0 ? ` ${reasons[0]}` : ''}`);
  warn(reasons.map((reason) => `left out: ${reason}`));
  return usable;
}
