import { changeCondition, nfrc, type Method, type Season } from '@fenestra/window-assembly';
import { readStandard } from '../../standards/std.ts';
import type { DesignEntry } from '../schema/design.ts';
import { loadFile, within, type Context } from './context.ts';

export function buildMethod(entry: DesignEntry, context: Context): Method {
  const { method = nfrc, opticalStandard = method.opticalStandard, referenceShgc } = entry;
  warnOfIdleFilms(entry, method, context);
  return {
    ...method,
    opticalStandard:
      'file' in opticalStandard
        ? loadFile(within(context, 'opticalStandard'), readStandard, opticalStandard.file)
        : opticalStandard,
    integration: entry.integration ?? method.integration,
    broadband: entry.broadband ?? method.broadband,
    hemisphere: entry.hemisphere ?? method.hemisphere,
    glass: { ...method.glass, coated: entry.coatedModel ?? method.glass.coated },
    gases: entry.gasData ?? method.gases,
    cavityConvection: entry.cavityConvection ?? method.cavityConvection,
    indoorFilm: entry.indoorFilm ?? method.indoorFilm,
    outdoorFilm: entry.outdoorFilm ?? method.outdoorFilm,
    solarGain: entry.solarGain ?? method.solarGain,
    ...(referenceShgc !== undefined && { referenceShgc, shadingCoefficient: undefined }),
  };
}

/** A film's correlation plays no part where every condition gives that side's coefficient. */
function warnOfIdleFilms(entry: DesignEntry, method: Method, context: Context): void {
  for (const side of ['outdoor', 'indoor'] as const) {
    const key = `${side}Film` as const;
    if (!entry[key]) continue;
    const isFixed = Object.entries(method.conditions).every(([season, usual]) => {
      const { convectiveCoefficient, combinedCoefficient } = changeCondition(
        usual,
        entry.conditions?.[season as Season],
      )[side];
      return (convectiveCoefficient ?? combinedCoefficient) !== undefined;
    });
    if (isFixed) context.warn(`is not used in the ratings, whose conditions fix the ${side} coefficient.`, [key]);
  }
}
