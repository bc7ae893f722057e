import { quantities } from '@fenestra/formats';
import { generalGases } from '@fenestra/gases';
import { shadeLibrary } from '@fenestra/shading-devices';
import { metrics } from '@fenestra/sweep';
import { frameLibrary, methods, operators } from '@fenestra/window-assembly';
import { Command, Help, Option } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import {
  countArgument,
  lengthArgument,
  listArgument,
  nameArgument,
  namesArgument,
  orientationsArgument,
  quantityArgument,
  repeated,
  timeShiftArgument,
} from './arguments.ts';
import { anglesCommand } from './commands/angles.ts';
import { batchCommand } from './commands/batch.ts';
import { energyCommand } from './commands/energy.ts';
import { exportCommand } from './commands/export.ts';
import { initCommand } from './commands/init.ts';
import { inspectCommand } from './commands/inspect.ts';
import { libraryCommand } from './commands/library.ts';
import { rateCommand } from './commands/rate.ts';
import { reportCommand } from './commands/report.ts';
import { sweepCommand } from './commands/sweep.ts';
import { USUAL } from './init/answers.ts';

const json = (): Option => new Option('--json', 'print one JSON object, in SI and °C, unrounded');
const csv = (help = 'print CSV, in SI, unrounded'): Option => new Option('--csv', help).conflicts('json');
const units = (): Option => new Option('--units <system>', 'units of the table').choices(['si', 'ip']).default('si');

const workers = (): Option =>
  new Option('--workers <count>', 'threads to use (default: one for each core)').argParser(countArgument(256));

const sweepHelp = (results: readonly string[]): string => `
Keys are those of the design file, with layers and gaps numbered from 0:
  --vary layers.1.thickness=8..16:2mm                  a range, FROM..TO:STEP
  --vary 'layers.1.gas=air,{argon:0.9,air:0.1}'        a list
  --vary layers.0.flipped=true,false
  --vary layers.0.file=glass/                          every file in a folder
  --vary 'layers.0.library=*-6mm'                      library panes by pattern
  --vary layers.1.gas+layers.3.gas=argon,krypton       several keys together
  --where 'uFactor<=1.1' --where 'thickness<=36mm' --rank max:shgc

Results:
${new Help().boxWrap(results.join(', '), 78).replace(/^/gm, '  ')}`;

function withWeather(command: Command, help: string): Command {
  return withLocation(
    command
      .option('--weather <file>', help)
      .option(
        '--time-shift <duration>',
        'takes the sun this much later than the weather’s times say, as in 30min or -1h; auto measures it',
        timeShiftArgument,
      ),
  );
}

function withLocation(command: Command): Command {
  return command
    .optionsGroup('For weather in a plain CSV file:')
    .option('--latitude <degrees>', 'north of the equator', quantityArgument(quantities.angle, -90, 90))
    .option('--longitude <degrees>', 'east of Greenwich', quantityArgument(quantities.angle, -180, 180))
    .option('--time-zone <hours>', 'ahead of UTC', quantityArgument(quantities.number, -12, 14))
    .addOption(
      new Option('--timestamps <meaning>', 'the part of its step that a row’s time names, by default the end').choices([
        'end',
        'middle',
        'start',
      ]),
    )
    .optionsGroup('Options:');
}

export function createProgram(): Command {
  const program = new Command('fenestra')
    .description('How windows pass heat and light.')
    .version(manifest.version)
    .showSuggestionAfterError()
    .addHelpText('after', '\nTo begin, run "fenestra init" and then "fenestra rate design.yaml".')
    .exitOverride();

  program
    .command('init')
    .description('write a commented design file, from a few questions or from options')
    .argument('[file]', 'the file to write', 'design.yaml')
    .option('--name <text>', 'what the window is called')
    .option(
      '--glass <panes>',
      `library names or files from outdoors in, with commas (default: ${USUAL.glass.join()})`,
      listArgument,
    )
    .option('--gap <length>', `the width of each gap (default: ${USUAL.gap})`, lengthArgument)
    .option('--gas <name>', `${Object.keys(generalGases).join(', ')} (default: ${USUAL.gas})`)
    .option(
      '--shade <material>',
      'adds a shade indoors; "fenestra library" lists the materials',
      nameArgument('shade material', Object.keys(shadeLibrary)),
    )
    .addOption(new Option('--frame <name>', 'adds a frame').choices(Object.keys(frameLibrary)))
    .addOption(new Option('--operator <type>', 'how it opens').choices(Object.keys(operators)))
    .option('--width <length>', `of the whole window (default: ${USUAL.width})`, lengthArgument)
    .option('--height <length>', `of the whole window (default: ${USUAL.height})`, lengthArgument)
    .addOption(new Option('--method <name>', 'the rules to rate by').choices(Object.keys(methods)))
    .option('-y, --yes', 'take the defaults; with this or any other option, nothing is asked')
    .action(initCommand);

  program
    .command('rate')
    .description('U-factor, SHGC, visible transmittance, colour and temperatures')
    .argument('<design...>', 'design files (YAML or JSON); several print side by side')
    .option(
      '--method <names>',
      `the rules to rate by, in place of the design’s; a list with commas prints side by side (${Object.keys(methods).join(', ')})`,
      namesArgument('method', Object.keys(methods)),
    )
    .addOption(json())
    .addOption(units())
    .action(rateCommand);

  const angle = quantityArgument(quantities.angle, -90, 90);
  program
    .command('angles')
    .description('transmittance, reflectance, absorptances and SHGC against the sun’s angle')
    .argument('<design>', 'a design file')
    .addOption(
      new Option('--along <angle>', 'the angle that varies; the other is that of the design’s sun')
        .choices(['altitude', 'azimuth'])
        .default('altitude'),
    )
    .option('--from <degrees>', 'the first angle', angle, 0)
    .option('--to <degrees>', 'the last angle', angle, 90)
    .option('--step <degrees>', 'between rows', quantityArgument(quantities.angle, 0.1, 180), 10)
    .addOption(csv())
    .addOption(json())
    .action(anglesCommand);

  withWeather(
    program.command('energy'),
    'an EPW, TMY3, PVGIS, NSRDB or plain CSV file, or its zip; without one, a synthetic example climate',
  )
    .description('a year of hourly heat balances: solar gain, conduction loss and net gain')
    .argument('<design...>', 'design files; several print side by side')
    .option(
      '--orientation <azimuth[/tilt]>',
      'where the window faces, in place of the design’s: degrees clockwise from north, as in 180,270 or 180/30; the tilt is by default the design’s',
      orientationsArgument,
    )
    .option('--from <MM-DD>', 'the first day to run')
    .option('--to <MM-DD>', 'the last day to run')
    .addOption(csv('print every time step as CSV, in W/m² and °C'))
    .addOption(json())
    .addOption(units())
    .action(energyCommand);

  const report = program
    .command('report')
    .description('write one HTML page with the results, drawings and inputs')
    .argument('<design>', 'a design file')
    .requiredOption('-o, --output <file>', 'the page to write, such as report.html')
    .addOption(
      new Option('--method <name>', 'the rules to rate by, in place of the design’s').choices(Object.keys(methods)),
    );
  withWeather(report, 'adds a year of energy, from a weather file').addOption(units()).action(reportCommand);

  program
    .command('export')
    .description('write a design for EnergyPlus (IDF), or its spectra as CSV')
    .argument('<design>', 'a design file')
    .option('-o, --output <file>', 'the file to write; without it, standard output')
    .addOption(
      new Option('--format <name>', 'by default csv for an output that ends in .csv, and else idf').choices([
        'idf',
        'csv',
      ]),
    )
    .option('--simple', 'a simple glazing system of U, SHGC and visible transmittance, frame included')
    .option('--approximate', 'write the nearest thing, with a warning, for what the format cannot express')
    .action(exportCommand);

  program
    .command('batch')
    .description('rate many designs: JSON Lines in, one "rate --json" object a line out')
    .argument('<file>', 'one design a line; - reads standard input')
    .addOption(workers())
    .action(batchCommand);

  const sweep = program
    .command('sweep')
    .description('try every combination of some values, and rank those that keep your limits')
    .argument('<design>', 'the design file to vary')
    .requiredOption('--vary <key=values>', 'a key and its values; repeat it for each key', repeated)
    .option('--where <limit>', 'a limit on a result; may be repeated', repeated)
    .option('--rank <results>', 'sorts by these; min: or max: in front chooses the direction', repeated)
    .option('--pareto <results>', 'keeps the designs that no other beats in all of these', repeated)
    .option('--top <count>', 'shows only this many (a table shows 20, or a whole front)', countArgument(1e6))
    .option('--save <file>', 'writes the first design shown as a design file')
    .option(
      '--limit <count>',
      'the most designs to try (default: 20 million, or 2,000 with weather)',
      countArgument(1e12),
    );
  withWeather(sweep, 'adds netGain, the mean over the design’s orientations, to the results')
    .addOption(csv().conflicts('jsonl'))
    .option('--jsonl', 'print JSON Lines, in SI, unrounded')
    .addOption(units())
    .addOption(workers())
    .addHelpText('after', () => sweepHelp(Object.keys(metrics)))
    .action(sweepCommand);

  withLocation(program.command('inspect').addOption(json()).addOption(units()))
    .description('say what a file is, and show its averages')
    .argument('<file>', 'glass, a shade, a frame, weather, an optical standard or a design')
    .action(inspectCommand);

  program
    .command('library')
    .description('list the built-in generic materials')
    .addOption(json())
    .addOption(units())
    .action(libraryCommand);

  return program;
}
