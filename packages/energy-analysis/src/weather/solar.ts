import { splitGlobal } from '../sun/decomposition.ts';
import type { Sun } from '../sun/position.ts';
import { sunOfStep, type WeatherRecord } from './weather.ts';

/** What a row may have, and what is done about it. */
export const SOLAR_MENDS = {
  radiation: 'the sun up but no solar radiation, which was taken as 0',
  part: 'one of global, direct and diffuse radiation missing, which was found from the other two',
  zero: 'a zero for global, direct or diffuse radiation that the others contradict, which was taken as missing',
  split: 'only global radiation, which was split by the Orgill–Hollands correlation',
  night: 'direct sun while the sun is below the horizon, which was dropped',
  derived:
    'a direct radiation that was worked out for the unshifted sun, which was found again from global and diffuse',
};

const COLUMNS = ['global', 'beamNormal', 'diffuse'] as const;

/** In W/m². A zero stands for "missing" where the other columns leave this much for it; or any, if its column is all zeros. */
const CONTRADICTION = { lone: 50, column: 0.5 };

/** Global, direct and diffuse radiation for every step, and the number of steps with the sun up. */
export function completeSolar(
  record: WeatherRecord,
  suns: readonly Sun[],
  count: (mend: keyof typeof SOLAR_MENDS) => void,
): Record<(typeof COLUMNS)[number], Float64Array> & { daytime: number } {
  const steps = suns.length;
  const result = {
    global: new Float64Array(steps),
    beamNormal: new Float64Array(steps),
    diffuse: new Float64Array(steps),
    daytime: 0,
  };
  const margins = COLUMNS.map((key) => (record[key]?.some(Boolean) ? CONTRADICTION.lone : CONTRADICTION.column));
  const isDerived = hasDerivedBeam(record, suns);
  suns.forEach((sun, step) => {
    const readings = COLUMNS.map((key) => record[key]?.[step] ?? null);
    const usable = withoutFalseZeros(readings, margins, sun);
    let [global, beamNormal, diffuse] = usable;
    if (sun.up <= 0) {
      if (beamNormal) count('night');
      result.diffuse[step] = diffuse ?? global ?? 0;
      result.global[step] = global ?? result.diffuse[step];
      return;
    }
    result.daytime++;
    const missing = usable.filter((value) => value === null).length;
    if (usable.some((value, at) => value !== readings[at])) count('zero');
    if (missing > 1) count(global === null ? 'radiation' : 'split');
    else if (readings.includes(null)) count('part');
    if (missing === 0 && isDerived) {
      count('derived');
      beamNormal = null;
    }
    global ??= missing === 1 ? (diffuse ?? 0) + (beamNormal ?? 0) * sun.up : 0;
    if (missing > 1) ({ beamNormal, diffuse } = splitGlobal(global, sun));
    diffuse ??= Math.max(0, global - (beamNormal ?? 0) * sun.up);
    beamNormal ??= Math.min(sun.extraterrestrial, Math.max(0, global - diffuse) / Math.max(sun.up, 0.065));
    result.global[step] = global;
    result.beamNormal[step] = beamNormal;
    result.diffuse[step] = diffuse;
  });
  return result;
}

/** Programs fill the columns that they do not read with zeros: EnergyPlus, for one, never reads the global radiation. */
function withoutFalseZeros(
  readings: readonly (number | null)[],
  margins: readonly number[],
  sun: Sun,
): (number | null)[] {
  const [global, beamNormal, diffuse] = readings;
  const unexplained = (global ?? 0) - (diffuse ?? 0) - (beamNormal ?? 0) * Math.max(0, sun.up);
  const isWhole = !readings.includes(null);
  return readings.map((value, column) => {
    const isContradicted = column === 0 ? -unexplained > margins[0] : isWhole && unexplained > margins[column];
    return value === 0 && isContradicted ? null : value;
  });
}

/** Converters work out the direct normal from global and diffuse, and so build the clock's error into it. */
function hasDerivedBeam(record: WeatherRecord, suns: readonly Sun[]): boolean {
  if (!record.shiftHours) return false;
  const unshifted = { ...record, shiftHours: 0 };
  const misfit = (sunAt: (step: number) => Sun): number =>
    suns.reduce((sum, _, step) => {
      const [global, beamNormal, diffuse] = COLUMNS.map((key) => record[key]?.[step]);
      return global && beamNormal && diffuse
        ? sum + (global - diffuse - beamNormal * Math.max(0, sunAt(step).up)) ** 2
        : sum;
    }, 0);
  return misfit((step) => sunOfStep(unshifted, step)) < misfit((step) => suns[step]);
}
