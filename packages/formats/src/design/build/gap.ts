import { GAS_CONSTANT, generalGases, idealGas, type Gas } from '@fenestra/gases';
import { AssemblyError, type GapLayer, type KeyPath } from '@fenestra/window-assembly';
import { findName, unknownName } from '../../suggest.ts';
import type { GapEntry, GasEntry } from '../schema/gaps.ts';
import { refuse, type Context } from './context.ts';

/** Stands for no pressure at all, in Pa, so that two perfect mirrors still have a temperature. */
const PERFECT_VACUUM = 1e-9;

export function buildGap({ gas = 'air', ...gap }: GapEntry, context: Context, ownGases: readonly string[]): GapLayer {
  const known = [...ownGases, ...Object.keys(generalGases)];
  const named = (name: string): string =>
    findName(name, known) ?? refuse(context, unknownName('gas', name, known), 'gas');
  return {
    ...gap,
    pressure: gap.pressure === 0 ? PERFECT_VACUUM : gap.pressure,
    gas:
      typeof gas === 'string'
        ? named(gas)
        : Object.fromEntries(Object.entries(gas).map(([name, share]) => [named(name), share])),
  };
}

export function buildGas(name: string, data: GasEntry, path: KeyPath): Gas {
  const least = (2.5 * GAS_CONSTANT) / data.molarMass;
  if (data.specificHeat[0] + 283 * data.specificHeat[1] < 0.95 * least)
    throw new AssemblyError(`no gas of this molar mass has less than ${least.toFixed(0)} J/kgK.`, [
      ...path,
      'specificHeat',
    ]);
  return idealGas({ name, ...data });
}
