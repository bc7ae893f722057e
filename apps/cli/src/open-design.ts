import type { EnergyDesign } from '@fenestra/energy-analysis';
import { DesignReader, parseDesignDocument, parseKeyPath, withValue, type DesignDocument } from '@fenestra/formats';
import { disk, readSource } from './disk.ts';

export interface OpenDesign {
  readonly document: DesignDocument;
  readonly design: EnergyDesign;
  /** Its name, or else its file's. */
  readonly title: string;
}

/** @param changes - Values that replace the file's, by the paths of their keys. */
export function openDocument(file: string, changes: Readonly<Record<string, unknown>> = {}): DesignDocument {
  const parsed = parseDesignDocument(readSource(file));
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return {
    ...parsed,
    content: given.reduce((content, [key, value]) => withValue(content, parseKeyPath(key), value), parsed.content),
  };
}

export function openDesign(
  file: string,
  reader = new DesignReader(disk),
  changes?: Readonly<Record<string, unknown>>,
): OpenDesign {
  const document = openDocument(file, changes);
  const design = reader.read(document);
  return { document, design, title: design.name ?? file };
}
