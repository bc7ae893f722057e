import type { OpticalStandard, Tristimulus, Weighting } from '@fenestra/spectral';
import { AssemblyError } from '@fenestra/window-assembly';
import { checkFunction } from '../checks.ts';
import { FormatError, located } from '../errors.ts';
import { readingAs } from '../other-kinds.ts';
import { checkedSource, type Reading, type Source } from '../source.ts';
import { quoted } from '../text/decode.ts';
import { entryOf, plain, readLines, type Entry } from './lines.ts';
import { weightingOf, type Method, type NamedFiles } from './method.ts';
import { readSpectrumFile, readWavelengthFile } from './spectrum-file.ts';

/** The methods that become a standard's weightings. */
const BANDS = {
  SOLAR: 'solar',
  PHOTOPIC: 'visible',
  TUV: 'ultraviolet',
  TKR: 'krochmann',
  TDW: 'damageWeighted',
} as const;
const COLOR = ['COLOR_TRISTIMX', 'COLOR_TRISTIMY', 'COLOR_TRISTIMZ'];
const USED = [...Object.keys(BANDS), ...COLOR];

/** Methods that such files commonly hold, and that are passed over without a warning. */
const UNUSED = ['THERMAL IR', 'SPF', 'CRI_X', 'CRI_Y', 'CRI_Z'];

/**
 * Reads an optical standard in the `.std` format of LBNL WINDOW, with the `.ssp`, `.dsp` and `.wvl` files that it names.
 * Only SOLAR, PHOTOPIC, TUV, TKR, TDW and COLOR_TRISTIMX, Y and Z are read; other methods' files are not opened.
 * Each file may have up to 2 MB and 20 000 rows.
 *
 * @param source - The `.std` file.
 * @param open - Gives the file for a path as the standard writes it.
 * @category Glass and shade products
 */
export function readStandard(source: Source, open: (path: string) => Source): Reading<OpticalStandard> {
  source = checkedSource(source);
  return readingAs('standard', source, () => readMethods(source, open));
}

function readMethods(source: Source, open: (path: string) => Source): Reading<OpticalStandard> {
  const file = source.name;
  const lines = readLines(source);
  const warnings = new Set(lines.warnings);
  const entries = lines.value.flatMap((text, index) => {
    const place = { file, line: index + 1 };
    const entry = entryOf(text, place);
    if (!entry && text.trim() !== '') {
      warnings.add(located(`${quoted(text.trim())} is not of the form "Key : value", and was passed over.`, place));
    }
    return entry ?? [];
  });
  const methods = methodsOf(entries);
  if (!USED.some((name) => methods.has(name))) {
    const reason = `The file defines none of the methods ${USED.join(', ')}. Each starts with a line such as "Name : SOLAR".`;
    throw new FormatError(reason, { file });
  }
  for (const doubt of doubtsAbout(methods, entries)) warnings.add(doubt);

  const files: NamedFiles = {
    spectrum: opener(readSpectrumFile, open, warnings),
    wavelengths: opener(readWavelengthFile, open, warnings),
  };
  const bands: Partial<Record<(typeof BANDS)[keyof typeof BANDS], Weighting>> = {};
  for (const [name, band] of Object.entries(BANDS)) {
    const method = methods.get(name);
    if (method) bands[band] = weightingOf(method, files);
  }
  const color = observerOf(methods, files);
  const name = entries.find(({ key }) => key === 'standard description')?.value || file;
  return { value: { name, ...bands, ...(color && { color }) }, warnings: [...warnings] };
}

/** The methods by their names in upper case. */
function methodsOf(entries: readonly Entry[]): Map<string, Method> {
  const methods = new Map<string, Method>();
  let current: Entry[] = [];
  for (const entry of entries) {
    if (entry.key !== 'name') {
      current.push(entry);
      continue;
    }
    const name = methodName(entry.value);
    if (methods.has(name) && USED.includes(name)) {
      throw new FormatError(`Method ${name} is defined twice; keep one.`, entry.place);
    }
    current = [];
    methods.set(name, { name: entry, entries: current });
  }
  return methods;
}

function methodName(words: string): string {
  return plain(words).toUpperCase();
}

/** Warnings for what may be a misspelt name or a file cut short. */
function doubtsAbout(methods: ReadonlyMap<string, Method>, entries: readonly Entry[]): string[] {
  const unknown = [...methods]
    .filter(([name]) => !USED.includes(name) && !UNUSED.includes(name))
    .map(([name, method]) =>
      located(`Method ${quoted(name)} is not used; only ${USED.join(', ')} are.`, method.name.place),
    );
  const listed = entries.find(({ key }) => key === 'standard provides methods');
  if (!listed) return unknown;
  const names = listed.value.split(/[,;]/).map(methodName);
  const missing = USED.filter((name) => names.includes(name) && !methods.has(name));
  return [...unknown, ...missing.map((name) => located(`Method ${name} is listed, but not defined.`, listed.place))];
}

function observerOf(methods: ReadonlyMap<string, Method>, files: NamedFiles): Tristimulus | null {
  const found = COLOR.flatMap((name) => methods.get(name) ?? []);
  if (found.length === 0) return null;
  if (found.length < COLOR.length)
    throw new FormatError(`Colour needs all of ${COLOR.join(', ')}.`, found[0].name.place);
  const [x, y, z] = found.map((method) => weightingOf(method, files));
  return { x, y, z };
}

/** Reads the file that a line names, once however many methods share it. */
function opener<Value>(
  read: (source: Source) => Reading<Value>,
  open: (path: string) => Source,
  warnings: Set<string>,
): (entry: Entry) => Value {
  const known = new Map<string, Reading<Value>>();
  return (entry) => {
    const reading = known.get(entry.value) ?? read(openNamed(entry, open));
    known.set(entry.value, reading);
    for (const warning of reading.warnings) warnings.add(warning);
    return reading.value;
  };
}

/** A file that cannot be had is blamed on the line that names it. */
function openNamed({ value, place }: Entry, open: (path: string) => Source): Source {
  try {
    checkFunction('The second argument, which opens the files that a standard names,', open);
    return checkedSource(open(value.replace(/^"(.*)"$/, '$1')));
  } catch (error) {
    if (error instanceof AssemblyError || error instanceof FormatError) throw new FormatError(error.reason, place);
    throw new FormatError(
      `Cannot read ${quoted(value)}: ${error instanceof Error ? error.message : String(error)}`,
      place,
    );
  }
}
