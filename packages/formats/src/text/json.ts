import { parse } from 'lossless-json';
import { FormatError } from '../errors.ts';
import { lineAt, quoted } from './decode.ts';

/** Deeper nesting than any real file has, and shallow enough for recursive code to walk. */
export const DEEPEST = 64;

/** What should have followed, by the start of lossless-json's message. Its other faults are those of a value. */
const WANTED: readonly (readonly [message: RegExp, words: string])[] = [
  [/^(Comma|Quoted object key or end|Array item or end)/, '"," or "CLOSE"'],
  [/^Quoted object key/, 'a key in double quotes'],
  [/^Colon/, '":"'],
  [/^(End of string|Invalid (\w+ )?character)/, 'a closing quote (a backslash is written \\\\)'],
  [/^Invalid number/, 'a digit'],
  [/^Expected end/, 'the end of the file'],
];

interface Fault {
  readonly reason: string;
  readonly at: number;
}

/** The value in a JSON text. Bad syntax, a key given twice and nesting over 64 deep are refused with their line. */
export function parseJson(text: string, file: string): unknown {
  const { fault } = scan(text);
  try {
    if (!fault) return JSON.parse(text);
  } catch {
    // JSON.parse gives no position for most faults, so a slower parser that does is asked.
  }
  const syntax = syntaxFault(text, fault ? fault.at + 1 : text.length);
  const { reason, at } = fault && fault.at < syntax.at ? fault : syntax;
  throw new FormatError(reason, { file, line: lineAt(text, at) });
}

/** The first fault of grammar in a text's first characters, which are known to be faulty or cut short. */
function syntaxFault(text: string, length: number): Fault {
  let message = '';
  try {
    parse(text.slice(0, length), null, { parseNumber: Number, onDuplicateKey: () => undefined });
  } catch (error) {
    message = (error as Error).message;
  }
  const at = Number(/position (\d+)$/.exec(message)?.[1] ?? length);
  const before = text.slice(0, at).trimEnd();
  const { close } = scan(before);
  // Straight after an opening bracket no comma can follow.
  if (/[{[]$/.test(before)) message = message.replace(' or end', '');
  const what = WANTED.find(([sign]) => sign.test(message))?.[1].replace('CLOSE', close) ?? 'a value';
  if (at >= text.length) return { reason: `The JSON is cut short: it ends where ${what} should follow.`, at };
  const [rest] = text.slice(at, at + 20).split('\n');
  return {
    reason: `This is not valid JSON: ${what} should follow, not ${rest ? quoted(rest) : 'the end of the line'}.`,
    at,
  };
}

/** Looks for what both parsers let pass: deep nesting, and a key given twice. `close` would close what is left open. */
function scan(text: string): { readonly fault?: Fault; readonly close: string } {
  const open: (Set<string> | null)[] = [];
  let latest: string | null = null;
  let fault: Fault | undefined;
  for (let at = 0; at < text.length && !fault; at++) {
    const mark = text[at];
    if (mark === '"') {
      const start = at + 1;
      for (at = start; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
      latest = text.slice(start, at);
    } else if (mark === ':' && latest !== null) {
      if (open.at(-1)?.has(latest)) fault = { reason: `The key ${quoted(latest)} is given twice. Remove one.`, at };
      open.at(-1)?.add(latest);
      latest = null;
    } else if (mark === '{' || mark === '[') {
      open.push(mark === '{' ? new Set() : null);
      if (open.length > DEEPEST) fault = { reason: `The JSON is nested more than ${DEEPEST} deep.`, at };
    } else if (mark === '}' || mark === ']') open.pop();
  }
  return { fault, close: open.at(-1) ? '}' : ']' };
}
