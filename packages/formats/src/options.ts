import { distance } from 'fastest-levenshtein';
import { isRecord, refuseArgument } from './checks.ts';
import { FormatError } from './errors.ts';
import { unknownName } from './suggest.ts';

/**
 * Refuses what is not an object of options, and an option that is misspelt.
 *
 * @param others - Whether other keys are let pass, as they are where a program may hand on its own wider options.
 */
export function checkOptions(options: unknown, known: readonly string[], others: 'ignored' | 'refused'): void {
  // sources.map(readWeather) passes an index.
  if (others === 'ignored' && Number.isInteger(options)) return;
  if (!isRecord(options)) refuseArgument('The options', `an object such as { ${known[0]}: … }`, options);
  if (known.includes('files') && 'read' in options)
    throw new FormatError('The files go inside the options: write { files }.');
  const isTypo = (key: string): boolean =>
    known.some((name) => !(name in options) && distance(name.toLowerCase(), key.toLowerCase()) <= 1);
  const wrong = Object.keys(options).find((key) => !known.includes(key) && (others === 'refused' || isTypo(key)));
  if (wrong !== undefined) throw new FormatError(unknownName('option', wrong, known));
}
