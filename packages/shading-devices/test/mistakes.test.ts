import { OpticsError } from '@fenestra/optics';
import { describe, expect, it } from 'vitest';
import * as exported from '../src/index.ts';

const {
  builtInShades,
  checkKind,
  createShade,
  insectScreen,
  rollerShade,
  ShadeError,
  shadeLibrary,
  shadeOfKind,
  venetianBlind,
} = exported;
const { material } = shadeLibrary['white-slat'];
const blind = { slatWidth: 0.025, slatSpacing: 0.02, slatAngle: 45, material };

it.each([
  [() => createShade('roller'), 'The argument is "roller"; a shade is an object'],
  [() => createShade({ ...blind, type: 'Venetian' }), 'type: is "Venetian", but must be one of'],
  [
    () => venetianBlind({ ...blind, slatWidth: '25 mm' }),
    'slatWidth: is "25 mm", but must be a number of metres above 0.',
  ],
  [() => venetianBlind({ ...blind, slatSpacing: undefined }), 'slatSpacing: is missing'],
  [() => venetianBlind({ ...blind, orientation: 'Vertical' }), 'must be one of horizontal, vertical'],
  [() => venetianBlind({ ...blind, material: 'white-slat' }), 'material: is "white-slat"; a material is { optics }'],
  [() => venetianBlind({ ...blind, material: shadeLibrary['white-slat'] }), 'material: its optics are missing'],
  [() => rollerShade({ material, openness: 5 }), 'openness: is 5, but must be a number from 0 to 1.'],
  [() => insectScreen({ material, wireDiameter: 3e-4, wireSpacing: 15e-4 }), 'meshOpenness(wireDiameter, wireSpacing)'],
  [
    () => createShade({ type: 'custom', device: { ...venetianBlind(blind), resistance: undefined } }),
    'its resistance must be a number',
  ],
  [() => exported.cutoffAngle(blind, { altitude: 30, azimuth: 0 }), 'directionOf'],
])('names mistake %#', (mistake, message) => {
  expect(mistake).toThrow(ShadeError);
  expect(mistake).toThrow(message);
});

const functions = Object.entries({ ...exported, ...exported.shadeKinds }).filter(
  ([, value]) => typeof value === 'function' && value !== ShadeError,
);
it.each(functions)('%s refuses wrong arguments with a typed error', (name, call) => {
  // A kind whose parameters all have defaults is right to take {}.
  for (const wrong of [undefined, null, 'text', name in builtInShades ? [] : {}, NaN]) {
    let error;
    try {
      call(wrong, wrong);
    } catch (thrown) {
      error = thrown;
    }
    expect([ShadeError, OpticsError], `given ${JSON.stringify(wrong)}: ${error}`).toContain(error?.constructor);
  }
});

describe('a descriptor', () => {
  it.each(Object.entries(builtInShades))('of the built-in %s is whole', (type, kind) => {
    expect(type).toBe(type.toLowerCase());
    expect(() => checkKind(kind)).not.toThrow();
  });

  const depth = { label: 'Depth', quantity: 'length', above: 0, to: 0.1, default: 0.02 };
  const kind = {
    label: 'Pad',
    parameters: { depth },
    create: (values) => ({ ...rollerShade({ material }), thickness: values.depth }),
  };

  it('fills in its defaults, and holds values to its ranges', () => {
    expect(shadeOfKind(kind, {}).device.thickness).toBe(0.02);
    expect(() => shadeOfKind(kind, { depth: 20 })).toThrow(
      'depth: is 20, but must be a number of metres above 0 and at most 0.1.',
    );
  });

  it.each([
    [{ cutoff: () => ({}) }, 'cutoff: is not known'],
    [{ madeOf: 'fabric' }, 'startingMaterial: is missing'],
    [{ energyPlus: 'Blind' }, 'energyPlus: is "Blind", but must be one of Shade.'],
    [{ parameters: { material: depth } }, 'parameters.material: needs another key'],
    [{ parameters: { depth: { ...depth, max: 1 } } }, 'parameters.depth.max: is not known'],
    [{ parameters: { depth: { ...depth, quantity: 'mm' } } }, 'parameters.depth.quantity: is "mm"'],
    [{ parameters: { depth: { ...depth, to: '100 mm' } } }, 'parameters.depth.to: is "100 mm", but must be a number.'],
    [{ parameters: { depth: { ...depth, default: 20 } } }, 'parameters.depth.default: is 20'],
    [{ parameters: { depth: { ...depth, default: undefined } } }, 'needs a default, or a start'],
  ])('is refused for fault %#', (fault, message) => {
    expect(() => checkKind({ ...kind, ...fault })).toThrow(message);
  });
});
