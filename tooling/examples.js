// Helpers that make the examples in the docs into checks. Code shows a result as `expression; // 1.26`.

/** A Markdown text's blocks of code in one language. */
export const blocksOf = (language, markdown) =>
  [...markdown.matchAll(/^```(\w*)\n([^]*?)^```/gm)].flatMap((match) => (match[1] === language ? match[2] : []));

/** The `@example` parts of a source file's comments. */
export const commentExamples = (source) =>
  [...source.matchAll(/@example\n([^]*?)\*\//g)].map((match) => match[1].replace(/^ *\* ?/gm, ''));

/** Code that throws unless each shown result is right to its last digit. Text after a number is its unit. */
export function withChecks(code) {
  const check = `const shown = (actual, expected, tolerance) => {
    if (typeof expected === 'number' ? !(Math.abs(actual - expected) <= tolerance) : actual !== expected) {
      throw new Error('the example shows ' + expected + ' but gives ' + actual);
    }
  };`;
  const checked = code.replace(
    /^(?!const |let )(.+); \/\/ (-?\d+(?:\.(\d+))?|'.*'|null|true|false)(?: .*)?$/gm,
    (_, expression, value, decimals = '') => `shown(${expression}, ${value}, ${0.5001 * 10 ** -decimals.length});`,
  );
  return `${check}\n${checked}`;
}

/** The files that a page gives as YAML blocks whose first line is `# name.yaml`, by name. */
export const namedFilesOf = (markdown) =>
  Object.fromEntries(
    blocksOf('yaml', markdown).flatMap(
      (text) =>
        /^# (\S+\.yaml)\n/
          .exec(text)
          ?.slice(1)
          .map((name) => [name, text]) ?? [],
    ),
  );

/** A page's `fenestra` commands. A `text` block straight after an `sh` block is `shown` as its last command's output. */
export const sessionOf = (markdown) =>
  [...markdown.matchAll(/^```sh\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm)].flatMap(([, block, shown]) =>
    block
      .trim()
      .split('\n')
      .map((line, index, lines) => ({ line, shown: index === lines.length - 1 ? shown : undefined }))
      .filter(({ line }) => line.startsWith('fenestra ')),
  );

/** Matches all of the output that a page shows. `…` stands for the rest of a line or, alone on its line, for any lines. */
export function printedPattern(shown) {
  const literal = shown.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`^${literal.replace(/^…\n/gm, '(?:.*\\n)*').replaceAll('…', '.*')}$`);
}

const ANYWHERE = {
  'a single quote': /'/,
  'a star': /\*/,
  braces: /[{}]/,
  'a variable or an escape': /[$`\\]|%\w+%/,
};
const UNQUOTED = {
  'an unquoted comma': /,/,
  'an unquoted < or >': /<|\S>|>\S/,
  'an unquoted @': /(^|[ =])@/,
  'a second command': /[&;]|\|\|/,
  'a comment': /(^| )#/,
  'an unquoted bracket, ^ or ~': /[()[\]^~]/,
  'a variable set for one command': /^\w+=/,
};

/** What in a command line would be read differently by sh, cmd and PowerShell. */
export function shellFaults(line) {
  const found = (faults, text) => Object.keys(faults).filter((fault) => faults[fault].test(text));
  return [...found(ANYWHERE, line), ...found(UNQUOTED, line.replace(/"[^"]*"/g, '""'))];
}
