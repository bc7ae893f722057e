import { parseXml, xmlIn, type XmlElement } from './xml.ts';
import type { Report } from '../report.ts';

/** The root element of a file's XML; `undefined` if it holds none. Text before the XML is skipped, with a warning. */
export function rootOf(text: string, file: string, report: Report): XmlElement | undefined {
  const found = xmlIn(text);
  if (found?.skipped !== undefined) report.warn('The text before the XML was skipped.', { line: found.skipped });
  return found ? parseXml(found.xml, file) : undefined;
}
