import { zipSync } from 'fflate';
import { checkArray, checkKeys, checkText } from '../checks.ts';
import { FormatError } from '../errors.ts';
import { baseName, checkedSource, type Source } from '../source.ts';
import { unzip } from '../unzip.ts';

/**
 * A design file with the files that it names.
 *
 * @category Editing and sharing designs
 */
export interface DesignBundle {
  readonly design: Source;
  readonly files: readonly Source[];
}

/** The design's name in an archive. */
export const DESIGN_ENTRY = 'design.yaml';

/** Starts a link's text, so that another encoding can be told from this one. */
const LINK_VERSION = 'v1.';

/** So that one design always gives one link. */
const FIXED_TIME = new Date(2000, 0, 1);

/**
 * Packs a design and its files as a zip archive. The design is called `design.yaml` in it, and all are in one folder.
 *
 * @category Editing and sharing designs
 */
export function packDesign(bundle: DesignBundle): Uint8Array {
  checkKeys('The bundle', '{ design, files }', bundle, 'design', 'files');
  checkArray('The bundle’s files', bundle.files);
  const [design, ...files] = [bundle.design, ...bundle.files].map((file) => checkedSource(file));
  const entries = [
    ...files.map(({ name, bytes }) => [baseName(name), bytes] as const),
    [DESIGN_ENTRY, design.bytes] as const,
  ];
  if (new Set(entries.map(([name]) => name.toLowerCase())).size < entries.length)
    throw new FormatError(`Two files have one name, or one is called ${DESIGN_ENTRY}; rename it.`);
  return zipSync(Object.fromEntries(entries), { level: 9, mtime: FIXED_TIME });
}

/**
 * Unpacks a zip archive that holds `design.yaml`, such as {@link packDesign} writes. It may unpack to at most 32 MB.
 *
 * @category Editing and sharing designs
 */
export function unpackDesign(archive: Source): DesignBundle {
  archive = checkedSource(archive);
  const sources = unzip(archive, (entry) => !entry.endsWith('/'));
  const design = sources.find(({ name }) => name === DESIGN_ENTRY);
  if (!design) throw new FormatError(`It holds no ${DESIGN_ENTRY}.`, { file: archive.name });
  return { design, files: sources.filter((source) => source !== design) };
}

/**
 * Packs a design and its files as text for the part of a link after `#`, which a browser never sends to a server.
 *
 * @category Editing and sharing designs
 */
export function designToLink(bundle: DesignBundle): string {
  const binary = Array.from(packDesign(bundle), (byte) => String.fromCharCode(byte)).join('');
  return LINK_VERSION + btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/**
 * Reads what {@link designToLink} wrote.
 *
 * @category Editing and sharing designs
 */
export function designFromLink(text: string): DesignBundle {
  checkText('The link', text);
  const name = 'The link';
  if (!text.startsWith(LINK_VERSION))
    throw new FormatError('It is not a design’s link, or it needs a newer Fenestra.', { file: name });
  const encoded = text.slice(LINK_VERSION.length).replaceAll('-', '+').replaceAll('_', '/');
  try {
    return unpackDesign({ name, bytes: Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0)) });
  } catch (error) {
    if (error instanceof FormatError && error.reason.includes('limit')) throw error;
    throw new FormatError('It is cut short or damaged. Ask for it again, or for the design file.', { file: name });
  }
}
