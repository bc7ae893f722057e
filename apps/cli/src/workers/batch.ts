import {
  DesignReader,
  FormatError,
  inDocument,
  MOST_DESIGN_BYTES,
  parseDesignLine,
  ratingToJson,
  type Plugin,
} from '@fenestra/formats';
import { rate } from '@fenestra/window-assembly';
import { disk } from '../disk.ts';
import type { Line } from '../lines.ts';
import { jsonText } from '../terminal.ts';

export interface RatedLines {
  readonly text: string;
  readonly bad: number;
}

/** @param name - Of the file that the lines are from. */
export function lineRater(name: string, plugin?: Plugin): (lines: readonly Line[]) => RatedLines {
  const reader = new DesignReader(disk, plugin);
  return (lines) => rateLines(lines, name, reader);
}

function rateLines(lines: readonly Line[], name: string, reader: DesignReader): RatedLines {
  let bad = 0;
  const results = lines.map(({ number, bytes }) => {
    try {
      if (bytes === null) throw new FormatError(`The line is longer than the limit of ${MOST_DESIGN_BYTES} bytes.`);
      const document = parseDesignLine({ name, bytes: Buffer.from(bytes, 'latin1') }, number);
      return ratingToJson(inDocument(document, () => rate(reader.read(document))));
    } catch (error) {
      bad++;
      return { line: number, error: (error as Error).message };
    }
  });
  return { text: results.map((result) => jsonText(result)).join(''), bad };
}
