import { isObject, requireAmong, requireNumber, requireObject, ShadeError, shown } from './errors.ts';
import type { ShadeKind } from './kind.ts';
import { shadeLibrary } from './library.ts';
import { checkParameter, NUMBER_QUANTITIES, type ShadeParameter } from './parameters.ts';

/** Keys that every layer of a shade has, or that say what it is made of. */
const TAKEN = ['type', 'name', 'file', 'material', 'openings'];

const ABILITIES = ['derive', 'describe', 'sunDependence', 'cutOff', 'section'];
const KIND_KEYS = [
  'label',
  'parameters',
  'madeOf',
  'startingMaterial',
  'product',
  'energyPlus',
  'create',
  ...ABILITIES,
];
const LABEL_KEYS = ['label', 'description', 'optional', 'advanced', 'default'];

/**
 * Refuses a descriptor that is not a whole {@link ShadeKind}, with a {@link ShadeError} that names its key.
 *
 * @category Internals
 */
export function checkKind<Values>(kind: ShadeKind<Values>): void {
  requireObject(kind, '', 'a kind of shade is { label, parameters, create }');
  const given = kind as unknown as Readonly<Record<string, unknown>>;
  requireOnly(given, KIND_KEYS, '');
  requireType(given.label, 'string', 'label');
  requireType(given.create, 'function', 'create');
  for (const key of ABILITIES) if (given[key] !== undefined) requireType(given[key], 'function', key);
  requireObject(kind.parameters, 'parameters', 'it holds the parameters by their keys, and may be {}');
  for (const [key, parameter] of Object.entries(kind.parameters)) checkDescribed(key, parameter);

  const { madeOf, energyPlus, parameters } = kind;
  if (madeOf !== undefined) requireAmong(madeOf, ['fabric', 'slats', 'measurement'], 'madeOf');
  if (madeOf === 'fabric' || madeOf === 'slats')
    requireAmong(kind.startingMaterial, Object.keys(shadeLibrary), 'startingMaterial');
  // An EnergyPlus blind or screen is written from the material and the geometry, and a shade from the device.
  const hasSlats = madeOf === 'slats' && ['slatWidth', 'slatSpacing', 'slatAngle'].every((key) => key in parameters);
  const fitting = ['Shade', ...(hasSlats ? ['Blind'] : madeOf === 'fabric' ? ['Screen'] : [])];
  if (energyPlus !== undefined) requireAmong(energyPlus, fitting, 'energyPlus');
}

function checkDescribed(name: string, parameter: ShadeParameter): void {
  const key = `parameters.${name}`;
  if (!/^[a-z][a-z\d]*$/i.test(name) || TAKEN.includes(name.toLowerCase()))
    throw new ShadeError(key, `needs another key: letters and digits, and none of ${TAKEN.join(', ')}.`);
  if (!isObject(parameter)) throw new ShadeError(key, 'must be { label, quantity } or { label, choices, default }.');
  requireType(parameter.label, 'string', `${key}.label`);
  if ('choices' in parameter) {
    requireOnly(parameter, [...LABEL_KEYS, 'choices'], `${key}.`);
    if (!Array.isArray(parameter.choices) || parameter.choices.some((choice) => typeof choice !== 'string'))
      throw new ShadeError(`${key}.choices`, 'must be a list of words.');
    return checkParameter(`${key}.default`, parameter, parameter.default);
  }
  requireOnly(parameter, [...LABEL_KEYS, 'quantity', 'from', 'above', 'to', 'start'], `${key}.`);
  requireAmong(parameter.quantity, NUMBER_QUANTITIES, `${key}.quantity`);
  for (const limit of ['from', 'above', 'to'] as const)
    if (parameter[limit] !== undefined) requireNumber(parameter[limit], `${key}.${limit}`);
  if (parameter.default !== undefined) checkParameter(`${key}.default`, parameter, parameter.default);
  if (parameter.start !== undefined) checkParameter(`${key}.start`, parameter, parameter.start);
  else if (parameter.default === undefined && !parameter.optional)
    throw new ShadeError(key, 'needs a default, or a start for new layers, or optional: true.');
}

function requireType(value: unknown, type: 'string' | 'function', key: string): void {
  if (typeof value !== type) throw new ShadeError(key, `is ${shown(value)}, but must be a ${type}.`);
}

function requireOnly(value: object, known: readonly string[], within: string): void {
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown) throw new ShadeError(within + unknown, `is not known; the keys are ${known.join(', ')}.`);
}
