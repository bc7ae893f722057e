import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import * as api from '../src/index.ts';

const { backNode, convectivePath, frontNode, INDOOR_AIR, NetworkError, OUTDOOR_AIR, ThermalNetwork } = api;
const pane = { resistance: 0.003, transmittance: 0, emissivityFront: 0.84, emissivityBack: 0.84 };
const side = (kelvin) => ({ airTemperature: kelvin, radiantTemperature: kelvin });
const boundary = { outdoor: side(255), indoor: side(294) };
const films = [convectivePath(OUTDOOR_AIR, frontNode(0), 26), convectivePath(backNode(0), INDOOR_AIR, 3)];
const sun = [{ front: 0, body: 40, back: 0 }];
const state = { frontTemperature: 300, backTemperature: 310, resistance: 0.1, absorbedInBody: 80 };
const solve = (changes) => new ThermalNetwork([pane]).solve({ ...boundary, convection: films, ...changes });
const solveWith = (path) => solve({ convection: [...films, path] });

it.each([
  [() => new ThermalNetwork(pane), 'layers must be a list of layers, from outdoors in, but is an object.'],
  [
    () => new ThermalNetwork([{ resistance: 0, transmittance: 0, emissivity: 0.84 }]),
    'emissivityFront must be a number, but is missing.',
  ],
  [() => new ThermalNetwork([{ ...pane, resistance: '0.003' }]), 'Layer 1’s resistance must be a number from 0 up'],
  [() => new ThermalNetwork([pane], boundary), 'the conditions go to solve'],
  [() => solve({ outdoor: 255 }), 'outdoor must be an object such as { airTemperature: 294, radiantTemperature: 294 }'],
  [() => solve({ outdoor: side(-18) }), 'outdoor.airTemperature must be a temperature above 0 K, but is -18.'],
  [
    () => solve({ indoor: { airTemperature: 294 } }),
    'indoor.radiantTemperature must be a temperature above 0 K, but is missing.',
  ],
  [() => solve({ convection: [26, 3] }), 'each entry of convection must be a path from convectivePath, but is 26.'],
  [() => solve({ absorbed: [40] }), 'such as { front: 0, body: 40, back: 0 }'],
  [() => solve({ absorbedSun: sun }), 'There is no option "absorbedSun". Did you mean "absorbed"?'],
  [() => solve({ start: [260] }), 'start, at each of a layer’s two faces, must be'],
  [() => solveWith(convectivePath(backNode(1), INDOOR_AIR, 3)), 'the last layer’s back (layers count from 0)'],
  [() => solveWith(convectivePath(backNode(0), INDOOR_AIR, () => () => 3)), 'but is a function.'],
  [() => convectivePath('OUTDOOR_AIR', frontNode(0), 26), 'from must be a node, such as OUTDOOR_AIR or frontNode(0)'],
  [() => convectivePath(OUTDOOR_AIR, frontNode, 26), 'to must be a node'],
  [() => frontNode(pane), 'layer must be a layer’s index, counted from 0 outdoors'],
  [() => solve().gain(side(295)), 'outdoor must be an object'],
  [() => api.temperatureWithin(state, 3), 'depth must be a share of the thickness, from 0 to 1, but is 3.'],
  [() => api.blackRadiation(-18, 21), 'one must be a temperature in kelvin, but is -18.'],
  [() => new api.Solution(), 'A Solution is made by new ThermalNetwork(layers).solve(problem).'],
])('mistake %# is named', (mistake, message) => {
  expect(mistake).toThrow(NetworkError);
  expect(mistake).toThrow(message);
});

it('a refusal is a RangeError too', () => expect(() => api.radiantExchanges(pane)).toThrow(RangeError));

const WRONG = [undefined, null, 'text', '1', {}, NaN];

/** A value with itself, and then each part of it, replaced by each wrong thing in turn. */
function spoilt(value) {
  const isPlain = Array.isArray(value) || value?.constructor === Object;
  const parts = isPlain ? Object.keys(value) : [];
  const copy = (key, part) => Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: part });
  return [...WRONG, ...parts.flatMap((key) => spoilt(value[key]).map((part) => copy(key, part)))];
}

const holdsNaN = (value) =>
  typeof value === 'object' && value !== null ? Object.values(value).some(holdsNaN) : Number.isNaN(value);

describe('every function and class, with each argument and each of its fields spoilt in turn', () => {
  const calls = {
    ThermalNetwork: [
      (layers, problem) => new ThermalNetwork(layers).solve(problem).surfaceTemperatures,
      [pane],
      { ...boundary, convection: films, absorbed: sun, start: [260, 260] },
    ],
    Solution: [(given) => solve().gain(given), boundary],
    backNode: [backNode, 0],
    blackRadiation: [api.blackRadiation, 280, 290],
    convectivePath: [(...given) => solveWith(convectivePath(...given)).uFactor, backNode(0), INDOOR_AIR, 3],
    frontNode: [frontNode, 0],
    radiantExchanges: [api.radiantExchanges, [pane, pane]],
    temperatureWithin: [api.temperatureWithin, state, 0.5],
  };

  it.each(Object.entries(calls))('%s gives no NaN, and throws only NetworkError', (_, [call, ...args]) => {
    expect(holdsNaN(call(...args))).toBe(false);
    const faults = [[], ...spoilt(args).slice(WRONG.length)].flatMap((given) => {
      try {
        return holdsNaN(call(...given)) ? [`NaN from ${inspect(given)}`] : [];
      } catch (error) {
        return error instanceof NetworkError ? [] : [`${error} from ${inspect(given)}`];
      }
    });
    expect(faults).toEqual([]);
  });

  it('leaves none out', () => {
    const exported = Object.keys(api).filter((name) => typeof api[name] === 'function' && !name.endsWith('Error'));
    expect(Object.keys(calls)).toEqual(expect.arrayContaining(exported));
  });
});
