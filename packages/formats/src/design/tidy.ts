import { builtInShades, type ShadeKind } from '@fenestra/shading-devices';
import { FormatError } from '../errors.ts';
import { findName } from '../suggest.ts';
import { DEEPEST } from '../text/json.ts';
import { DESIGN_VERSION } from './schema/design.ts';
import { KEYS_BY_LOWER_CASE } from './schema/fields.ts';

type Shades = Readonly<Record<string, ShadeKind>>;

/** Their keys are the user's own names. */
const NAMED = ['gas', 'gases'];

/** A design's keys and values without what cannot change their meaning: letter case, a quoted version, an empty name. */
export function tidyDesign(content: unknown, file: string, shades: Shades = builtInShades): unknown {
  const tidy = (value: unknown, depth: number, parent = ''): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    // A YAML alias can make a set hold itself.
    if (depth > DEEPEST) throw new FormatError(`it is nested too deeply: more than ${DEEPEST} levels.`, { file });
    if (Array.isArray(value)) return value.map((item) => tidy(item, depth + 1, parent));
    const given = Object.entries<unknown>(value as Record<string, unknown>);
    const parameters = parent === 'layers' ? parametersOf(given, shades) : [];
    const entries = new Map<string, unknown>();
    for (const [written, item] of given) {
      const known = NAMED.includes(parent)
        ? undefined
        : (findName(written, parameters) ?? KEYS_BY_LOWER_CASE.get(plain(written)));
      // A key given in two spellings keeps one of them, for the validator to refuse.
      const key = known === undefined || Object.hasOwn(value, known) || entries.has(known) ? written : known;
      if (known === 'type' && typeof item === 'string') entries.set(key, plain(item));
      else if (known === 'version' && item === String(DESIGN_VERSION)) entries.set(key, DESIGN_VERSION);
      else if (known !== 'name' || item !== null) entries.set(key, tidy(item, depth + 1, known));
    }
    return Object.fromEntries(entries);
  };
  return tidy(content, 0);
}

function plain(word: string): string {
  return word.trim().toLowerCase();
}

/** The keys that a layer has from its kind of shade. */
function parametersOf(layer: readonly (readonly [string, unknown])[], shades: Shades): string[] {
  const type = layer.find(([key]) => plain(key) === 'type')?.[1];
  return typeof type === 'string' && Object.hasOwn(shades, plain(type))
    ? Object.keys(shades[plain(type)].parameters)
    : [];
}
