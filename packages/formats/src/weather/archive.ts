import { FormatError } from '../errors.ts';
import { baseName, type Source } from '../source.ts';
import { decodeText } from '../text/decode.ts';
import { unzip, zipEntries } from '../unzip.ts';
import { isWeather, MOST_WEATHER_BYTES } from './recognise.ts';

/** The weather files in a zip archive: its EPW files, or else its tables of weather. */
export function weatherFilesIn(archive: Source): Source[] {
  // macOS adds a "._" file beside each real one.
  const named = (ending: RegExp): Source[] =>
    unzip(archive, (entry) => ending.test(entry) && !baseName(entry).startsWith('.'));
  const epw = named(/\.epw$/i);
  return epw.length > 0
    ? epw
    : named(/\.csv$/i).filter((file) => isWeather(decodeText(file, MOST_WEATHER_BYTES).value));
}

/** The one weather file in a zip archive, named so that messages show both. */
export function weatherFileIn(archive: Source): Source {
  const files = weatherFilesIn(archive);
  if (files.length === 1) return { ...files[0], name: `${archive.name}/${files[0].name}` };
  const listed = (names: readonly string[]): string =>
    names
      .slice(0, 8)
      .map((name) => baseName(name).slice(0, 80))
      .join(', ') + (names.length > 8 ? ', …' : '');
  throw new FormatError(
    files.length === 0
      ? `This zip archive has no EPW file or CSV table of weather; it holds ${listed(zipEntries(archive)) || 'nothing'}.`
      : `This zip archive has ${files.length} weather files (${listed(files.map(({ name }) => name))}). Unpack it, and name one.`,
    { file: archive.name },
  );
}
