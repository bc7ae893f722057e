import type { Plugin, Source, UnitSystem } from '@fenestra/formats';
import { Option } from 'commander';
import { shellWord } from './terminal.ts';

/** What the program gives every command where `--plugin` is used. */
export interface PluginOptions {
  /** All that the plugin files add. */
  readonly plugin?: Plugin;
  readonly pluginSources?: readonly Source[];
}

/** The options of every command that prints results. */
export interface OutputOptions extends PluginOptions {
  readonly json?: boolean;
  readonly units: UnitSystem;
}

/** Collects an option that may be given several times. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

export const pluginFilesOf = ({ pluginSources = [] }: PluginOptions): string[] => pluginSources.map(({ name }) => name);

/** The `--plugin` options again, for a command in a hint. */
export const pluginHint = (options: PluginOptions): string =>
  pluginFilesOf(options)
    .map((file) => ` --plugin ${shellWord(file)}`)
    .join('');

export const jsonOption = (): Option => new Option('--json', 'print one JSON object, in SI and °C, unrounded');

export const csvOption = (help = 'print CSV, in SI, unrounded'): Option => new Option('--csv', help).conflicts('json');

export const unitsOption = (): Option =>
  new Option('--units <system>', 'units of the table').choices(['si', 'ip']).default('si');
