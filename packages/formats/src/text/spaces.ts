import { FormatError } from '../errors.ts';

/** No-break and typographic spaces, and those of no width. */
const ODD = String.raw`\u00a0\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff`;
const ANY_ODD = new RegExp(`[${ODD}]`, 'g');
const NO_WIDTH = /[\u200b\u2060\ufeff]/g;

/** Quoted text, or a run of spaces. */
const PIECES = new RegExp(String.raw`"(?:[^"\\\n]|\\.)*"|(?<![\p{L}\d])'[^'\n]*'|[ ${ODD}]+`, 'gu');

/**
 * Parses YAML or JSON that may have been pasted from a web page or a word processor, whose no-break spaces those
 * languages take for letters. Where they indent or stand beside punctuation they become plain; within text they stay.
 */
export function withPlainSpaces<Value>(text: string, parse: (text: string) => Value): Value {
  if (text.search(ANY_ODD) < 0) return parse(text);
  const plain = text.replace(PIECES, (piece, at: number) => {
    const isLayout =
      /^$|[\n:,{[\]}"-]/.test(text.charAt(at - 1)) || /^$|[\n,{[\]}]/.test(text.charAt(at + piece.length));
    return /^["']/.test(piece) || !isLayout ? piece : piece.replace(NO_WIDTH, '').replace(ANY_ODD, ' ');
  });
  try {
    return parse(plain);
  } catch (error) {
    if (!(error instanceof FormatError) || plain === text) throw error;
    // One after a colon in a name is part of the name.
    try {
      return parse(text);
    } catch {
      throw error;
    }
  }
}
