// Lists what an exported record holds, from its built value.
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { entries } from './typedoc-entries.js';

const TEXT_FIELDS = ['description', 'label', 'title', 'name'];
const CACHE_FIELDS = ['prepared'];
const LONGEST_VALUE = 110;
const FEW_KEYS = 3;
const MOST_FIELDS = 6;

const isRecord = (value) => typeof value === 'object' && value !== null && value.constructor === Object;
const isData = (value) =>
  Object(value) === value ? typeof value === 'object' && Object.values(value).every(isData) : true;

/** A record of entries by name: its values are all of one sort, and none is a bare number or text. */
const isTable = (value) =>
  isRecord(value) &&
  Object.values(value).every((entry, _, all) => Object(entry) === entry && typeof entry === typeof all[0]);

/** The built value of each package's exports, as `{ package: { name: value } }`. */
export async function builtExports() {
  const packages = {};
  for (const { name, built } of entries) Object.assign((packages[name] ??= {}), await import(pathToFileURL(built)));
  return packages;
}

const codeList = (keys) => keys.map((key) => `\`${key}\``).join(', ');
const joined = (...lines) => lines.filter(Boolean).join('<br>');
const rounded = (text) => text.replace(/\d+\.\d{7,}/g, (digits) => Number(Number(digits).toPrecision(6)));

/** A value as code, if it is plain data and short. */
function literal(value) {
  if (!isData(value) || value === undefined || value === null) return '';
  const text = rounded(inspect(value, { depth: null, breakLength: Infinity, compact: true }));
  return text.length <= LONGEST_VALUE && text !== '{}' ? `\`${text}\`` : '';
}

const isListedByKey = (table) =>
  Object.keys(table).length > FEW_KEYS || Object.values(table).some((entry) => 'description' in entry);

/** A record's fields as `[path, text]`. Each is the export that it is, its data, its keys, or else its own fields. */
function fieldsOf(record, exportOf, prefix = '') {
  return Object.entries(record).flatMap(([field, value]) => {
    if (CACHE_FIELDS.includes(field)) return [];
    const keys = isTable(value) && isListedByKey(value) ? codeList(Object.keys(value)) : '';
    const text = exportOf(value)?.link || literal(value) || keys;
    if (text) return [[prefix + field, text]];
    return isRecord(value) ? fieldsOf(value, exportOf, `${prefix}${field}.`) : [];
  });
}

/** An entry of a table: the export that it is, or else its own words and its first few plain fields. */
function describe(key, value, exportOf) {
  const exported = exportOf(value);
  if (exported) return `${exported.link}: ${exported.summary}`;
  if (!isRecord(value)) return literal(value);
  if (typeof value.description === 'string') return value.description;
  const text = TEXT_FIELDS.map((field) => value[field]).find((words) => typeof words === 'string' && words !== key);
  const fields = fieldsOf(value, exportOf).filter(([path]) => !TEXT_FIELDS.includes(path));
  const lines = fields.slice(0, MOST_FIELDS).map(([path, shown]) => `${path}: ${shown}`);
  return joined(text, ...lines, fields.length > MOST_FIELDS && '…');
}

/**
 * A Markdown table of a record's keys and what each holds, or '' for any other value. A record that is not a table, such
 * as one method, lists only the fields that have something to show.
 *
 * @param exportOf - Gives the `{ link, summary }` of the export that a value is, if it is one.
 * @param notes - The comments on a table's keys in the source, which are shown unless the entry is an export.
 */
export function contentsTable(value, exportOf, notes = {}) {
  if (!isRecord(value)) return '';
  const table = isTable(value);
  const rows = table
    ? Object.entries(value).map(([key, held]) => [
        key,
        joined(!exportOf(held) && notes[key], describe(key, held, exportOf)),
      ])
    : fieldsOf(value, exportOf);
  if (!table && rows.length < 2) return '';
  if (rows.every(([, shown]) => !shown)) return `**Entries:** ${codeList(Object.keys(value))}`;
  const lines = rows.map(([key, shown]) => `| \`${key}\` | ${shown.replaceAll('|', '\\|').replace(/\s+/g, ' ')} |`);
  return [table ? '| Name | Entry |' : '| Field | Value |', '| --- | --- |', ...lines].join('\n');
}
