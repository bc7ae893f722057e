import { MOST_TIME_SHIFT } from '@fenestra/energy-analysis';
import { quantities } from '@fenestra/formats';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { quantityArgument } from './arguments.ts';

export function withWeather(command: Command, help: string): Command {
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

export function withLocation(command: Command): Command {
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

/** Checks a duration or `auto`, and keeps it as it was written. */
function timeShiftArgument(text: string): string {
  if (text.toLowerCase() === 'auto') return text;
  if (Math.abs(quantityArgument(quantities.duration, -Infinity, Infinity)(text)) <= MOST_TIME_SHIFT) return text;
  throw new InvalidArgumentError(
    `It may be at most ${MOST_TIME_SHIFT / 3600} h either way; beyond that, correct the time zone.`,
  );
}
