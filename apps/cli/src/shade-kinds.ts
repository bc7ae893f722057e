import { displayUnits, inUnit, type UnitSystem } from '@fenestra/formats';
import type { NumberParameter, ShadeKind, ShadeParameter } from '@fenestra/shading-devices';
import { alignColumns } from './table.ts';

type Kinds = Readonly<Record<string, ShadeKind>>;

const SOURCES = { fabric: 'material or file', slats: 'material or file', measurement: 'file' };

const UNITS: Partial<Record<NumberParameter['quantity'], keyof typeof displayUnits>> = {
  length: 'thickness',
  conductivity: 'conductivity',
  coefficient: 'coefficient',
};

/** Kinds of shade with their parameters, in SI. */
export function kindsToJson(kinds: Kinds): unknown[] {
  return Object.entries(kinds).map(([type, { label, madeOf = null, parameters }]) => ({
    type,
    label,
    madeOf,
    parameters: Object.entries(parameters).map(([key, parameter]) => ({ key, ...parameter })),
  }));
}

/** Kinds of shade as a table, each with the keys that it takes. */
export function kindLines(kinds: Kinds, units: UnitSystem): string[] {
  const rows = Object.entries(kinds).flatMap(([type, { label, madeOf, parameters }]) => [
    [type, label],
    ...(madeOf ? [[`  ${SOURCES[madeOf]}`]] : []),
    ...Object.entries(parameters).map(([key, one]) => [`  ${key}`, one.label, ...valueCells(one, units)]),
  ]);
  return alignColumns([['Kind of shade', '', 'Values', 'Default'], ...rows], 4);
}

function valueCells(parameter: ShadeParameter, units: UnitSystem): [values: string, usual: string] {
  if ('choices' in parameter) return [parameter.choices.join(', '), parameter.default];
  const { quantity, from = 0, above, to, default: usual } = parameter;
  const unit = UNITS[quantity] && displayUnits[UNITS[quantity]][units];
  const shown = (value: number): string =>
    unit ? `${Number(inUnit(value, unit).toPrecision(4))} ${unit.label}` : `${value}${quantity === 'angle' ? '°' : ''}`;
  const least = above === undefined ? `from ${shown(from)}` : `above ${shown(above)}`;
  return [to === undefined ? least : `${least}, up to ${shown(to)}`, usual === undefined ? '' : shown(usual)];
}
