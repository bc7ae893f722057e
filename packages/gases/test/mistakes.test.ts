import { faultsWhenSpoilt } from '@fenestra/tooling/testing';
import { describe, expect, it } from 'vitest';
import * as api from '../src/index.ts';

const { en673Gases, GasError, gasProperties, idealGas, iso15099Gases, kineticTheory, mixture, window4Gases } = api;
const { air, argon } = iso15099Gases.gases;
const neon = {
  name: 'neon',
  molarMass: 20.18,
  conductivity: [0.049, 0],
  viscosity: [3.2e-5, 0],
  specificHeat: [1030, 0],
};
const parts = ({ gases }) => [
  { gas: gases.argon, fraction: 0.9 },
  { gas: gases.air, fraction: 0.1 },
];
const fill = parts(iso15099Gases);
const cold = (gas) => gasProperties(gas, 273);
const evaluating = (gas) => [
  (temperature, pressure, into) => (gas.evaluate(temperature, pressure, into), into),
  [273, 1e5, api.emptyProperties()],
];

it.each<[string, () => unknown, string]>([
  ['a name for a gas', () => gasProperties('argon', 273), 'a gas, such as iso15099Gases.gases.argon'],
  ['a misspelt gas', () => gasProperties(iso15099Gases.gases.Argon, 273), 'not undefined'],
  ['a set for a gas', () => gasProperties(iso15099Gases, 273), 'not { name, mix, gases }'],
  ['no temperature', () => gasProperties(air), 'The temperature must be a number above 0, in kelvin, not undefined.'],
  ['a text for a temperature', () => gasProperties(air, '273'), 'not the text "273"'],
  ['options for a temperature', () => gasProperties(air, { temperature: 273 }), 'not { temperature }'],
  ['frost in °C, even for constant data', () => gasProperties(en673Gases.gases.air, -18), 'in kelvin, not -18'],
  ['evaluate without a record', () => air.evaluate(273, 101325), 'gasProperties returns a new one'],
  ['a mixture by names', () => mixture({ argon: 0.9, air: 0.1 }), 'a list of { gas, fraction }, not { argon, air }'],
  ['a name in a mixture', () => mixture([{ gas: 'argon', fraction: 1 }]), 'not the text "argon"'],
  ['a misspelt fraction', () => mixture([{ gas: argon, share: 1 }]), 'fraction of a component must be a number'],
  [
    'per cent',
    () =>
      kineticTheory([
        { gas: argon, fraction: 90 },
        { gas: air, fraction: 10 },
      ]),
    'sum to 100',
  ],
  ['a set for a rule', () => mixture(fill, en673Gases), 'en673Gases.mix'],
  ['a constant for a line', () => idealGas({ ...neon, viscosity: 3.2e-5 }), 'viscosity must be two numbers [a, b]'],
  ['a square term', () => idealGas({ ...neon, viscosity: [1e-5, 1e-8, 1e-11] }), 'viscosity must be two numbers'],
  [
    'no molar mass',
    () => idealGas({ ...neon, molarMass: undefined }),
    'molarMass must be a number above 0, in kg/kmol',
  ],
])('refuses %s', (_, mistake, message) => {
  expect(mistake).toThrow(GasError);
  expect(mistake).toThrow(message);
});

describe('every function, with each argument and each of its fields spoilt in turn', () => {
  /** Right arguments; and, for a function that gives something to call, how to use that. */
  const exported = {
    gasProperties: [[air, 273, 1e5]],
    idealGas: [[neon], cold],
    kineticTheory: [[fill], cold],
    mixture: [[fill, kineticTheory], cold],
  };
  const methods = {
    'EN 673’s rule': [(given) => cold(en673Gases.mix(given)), [fill]],
    'WINDOW 4.0’s rule': [(given) => cold(window4Gases.mix(given)), [parts(window4Gases)]],
    'an ideal gas': evaluating(air),
    'a constant gas': evaluating(en673Gases.gases.air),
    'a gas of WINDOW 4.0': evaluating(window4Gases.gases.air),
    'a mixture': evaluating(mixture(fill)),
    'a mixture by volume': evaluating(mixture(fill, en673Gases.mix)),
  };

  it('is listed here', () => {
    const takingArguments = Object.keys(api).filter(
      (name) => typeof api[name] === 'function' && api[name].length > 0 && name !== 'GasError',
    );
    expect(Object.keys(exported).sort()).toEqual(takingArguments.sort());
  });

  const calls = [
    ...Object.entries(exported).map(([name, [args, use = (result) => result]]) => [
      name,
      (...given) => use(api[name](...given)),
      args,
    ]),
    ...Object.entries(methods).map(([name, [call, args]]) => [name, call, args]),
  ];
  it.each(calls)('%s gives no NaN, and throws only GasError', (_, call, args) => {
    const isWhole = (value) => 'evaluate' in value || 'density' in value;
    expect(faultsWhenSpoilt(call, args, { errors: [GasError], isWhole })).toEqual([]);
  });
});
