import { createHash } from 'node:crypto';
import { dirname } from 'node:path';
import { simulateEnergy } from '@fenestra/energy-analysis';
import { DesignReader, inDocument, type UnitSystem } from '@fenestra/formats';
import { analyseDesign, reportHtml } from '@fenestra/report';
import { methods } from '@fenestra/window-assembly';
import { Option, type Command } from 'commander';
import { checkOutput, disk, openFile, pathFrom, writeOutput } from '../disk.ts';
import { openDesign } from '../open-design.ts';
import { openWeather, weatherChanges, type WeatherFlags } from '../open-weather.ts';
import { unitsOption, type PluginOptions } from '../options.ts';
import { Progress } from '../progress.ts';
import { tell, warn } from '../terminal.ts';
import { withWeather } from '../weather-options.ts';

/** Set by the build. */
declare const PACKAGE_VERSIONS: Record<string, string>;

interface ReportOptions extends WeatherFlags, PluginOptions {
  readonly output: string;
  readonly units: UnitSystem;
  readonly method?: string;
}

export function define(command: Command): void {
  command
    .requiredOption('-o, --output <file>', 'the page to write, such as report.html')
    .addOption(
      new Option('--method <name>', 'the rules to rate by, in place of the design’s').choices(Object.keys(methods)),
    );
  withWeather(command, 'adds a year of energy, from a weather file').addOption(unitsOption()).action(reportCommand);
}

async function reportCommand(
  file: string,
  { output, units, method, plugin, pluginSources = [], ...flags }: ReportOptions,
): Promise<void> {
  const sources = [...pluginSources];
  const reader = new DesignReader(
    {
      ...disk,
      read: (name) => sources[sources.push({ name, bytes: disk.read(name) }) - 1].bytes,
    },
    plugin,
  );
  const { document, design, title } = await openDesign(file, reader, { method, ...weatherChanges(flags) });
  const weather = Object.keys(flags).length > 0 ? openWeather(flags) : undefined;
  if (flags.weather !== undefined) sources.push(openFile(flags.weather));
  checkOutput(output);

  const analysis = inDocument(document, () => analyseDesign(design, units));
  const progress = new Progress('Running the weather');
  const energy =
    weather &&
    inDocument(document, () => simulateEnergy(design, weather, { onProgress: (done) => progress.update(done) }));
  progress.finish();
  const { weather: _, ...replaced } = { method, ...flags };
  const inputs = [
    ...sources.map(
      ({ name, bytes }) =>
        `${pathFrom(dirname(file), name)} (SHA-256 ${createHash('sha256').update(bytes).digest('hex').slice(0, 12)}…)`,
    ),
    ...Object.entries(replaced).flatMap(([key, value]) =>
      value === undefined ? [] : `${key}: ${value}, given on the command line`,
    ),
  ];
  const date = new Date().toISOString().slice(0, 10);
  const versions = { ...PACKAGE_VERSIONS, Node: process.versions.node };
  writeOutput(output, reportHtml({ title, analysis, energy, designText: document.text ?? '', inputs, versions, date }));
  warn([...analysis.rating.warnings, ...(energy?.warnings ?? [])]);
  if (design.energy && !weather)
    warn(['The design has an energy section, but the report has a year only with --weather.']);
  tell(`Wrote ${output}.`);
}
