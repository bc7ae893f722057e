import type { UnitSystem } from '@fenestra/formats';
import { Option } from 'commander';

/** The options of every command that prints results. */
export interface OutputOptions {
  readonly json?: boolean;
  readonly units: UnitSystem;
}

export const jsonOption = (): Option => new Option('--json', 'print one JSON object, in SI and °C, unrounded');

export const csvOption = (help = 'print CSV, in SI, unrounded'): Option => new Option('--csv', help).conflicts('json');

export const unitsOption = (): Option =>
  new Option('--units <system>', 'units of the table').choices(['si', 'ip']).default('si');
