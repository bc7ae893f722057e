import { realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { combinePlugins, FormatError } from '@fenestra/formats';
import { openFile } from './disk.ts';
import type { PluginOptions } from './options.ts';
import { divertStrayOutput, shellWord } from './terminal.ts';

/** Node's codes for a file that it does not take as JavaScript. */
const NOT_JAVASCRIPT = /^ERR_(UNKNOWN_FILE_EXTENSION|IMPORT_(ASSERTION_TYPE|ATTRIBUTE)_MISSING)$/;

/** Runs the user's plugin files, in order. One that is named twice counts once. */
export async function loadPlugins(files: readonly string[]): Promise<PluginOptions> {
  divertStrayOutput();
  const sources = new Map(files.map(openFile).map((source) => [realpathSync(source.name), source]));
  const plugins = [];
  for (const [path, { name }] of sources) plugins.push({ name, plugin: await defaultExportOf(path, name) });
  return { plugin: combinePlugins(plugins), pluginSources: [...sources.values()] };
}

async function defaultExportOf(path: string, file: string): Promise<unknown> {
  let exported: { readonly default?: unknown };
  try {
    // By URL, since import() would take a Windows drive for a protocol.
    exported = (await import(pathToFileURL(path).href)) as typeof exported;
  } catch (error) {
    throw refusalOf(error, path, file);
  }
  if (exported.default !== undefined) return exported.default;
  throw new FormatError('it has no default export; a plugin gives its own with "export default" or module.exports.', {
    file,
  });
}

function refusalOf(error: unknown, path: string, file: string): FormatError {
  const { code = '', stack = '' } = error instanceof Error ? (error as NodeJS.ErrnoException) : {};
  if (NOT_JAVASCRIPT.test(code) && stack.includes(basename(path)))
    return new FormatError('a plugin is JavaScript, in a file whose name ends in .mjs, .cjs or .js.', { file });
  const places = [pathToFileURL(path).href, path].flatMap((name) => stack.split(`${name}:`).slice(1));
  const line = parseInt(places.at(0) ?? '') || undefined;
  const reason = String(error).split('\n')[0].replace(/\.$/, '');
  // Node does not tell the importer of an ES module where its syntax fails.
  const hint = error instanceof SyntaxError && !line ? ` To see where, run: node --check ${shellWord(file)}` : '';
  return new FormatError(`cannot load the plugin: ${reason}.${hint}`, { file, line });
}
