import { distance } from 'fastest-levenshtein';
import { checkArray, checkText } from './checks.ts';

/** More names than this are not listed in a message. */
const MOST_LISTED = 24;

/**
 * Words for a name that is not among the known ones: the nearest if it looks like a typo, and otherwise the choices.
 *
 * @category Internals
 * @example
 * unknownName('gas', 'argn', ['air', 'argon']); // 'unknown gas "argn"; did you mean "argon"?'
 */
export function unknownName(what: string, name: string, known: readonly string[]): string {
  checkText('The name', name);
  checkArray('The known names', known, (item) => checkText('Each known name', item));
  const shown = name.length > 60 ? `${name.slice(0, 60)}…` : name;
  const ranked = known
    .map((candidate) => ({ candidate, edits: distance(shown.toLowerCase(), candidate.toLowerCase()) }))
    .sort((one, other) => one.edits - other.edits);
  const start = `unknown ${what} ${JSON.stringify(shown)};`;
  if (ranked.length > 0 && ranked[0].edits <= Math.max(1, Math.ceil(shown.length / 3))) {
    return `${start} did you mean "${ranked[0].candidate}"?`;
  }
  if (known.length <= MOST_LISTED) return `${start} use one of ${known.join(', ')}.`;
  return `${start} the nearest are ${ranked
    .slice(0, 4)
    .map(({ candidate }) => candidate)
    .join(', ')}.`;
}

/** The known name that differs from this one only in letter case or surrounding space. */
export function findName(name: string, known: readonly string[]): string | undefined {
  const wanted = name.trim().toLowerCase();
  return known.includes(name) ? name : known.find((candidate) => candidate.toLowerCase() === wanted);
}
