import { faultsWhenSpoilt } from '@fenestra/tooling/testing';
import { describe, expect, it } from 'vitest';
import * as api from '../src/index.ts';

const { average, blackbody, colorOf, colorRenderingIndex, createWeighting, nfrc300, resample, SpectrumError } = api;
const filter = { wavelengths: [0.3, 0.7, 2.5], values: [0.8, 0.6, 0.1] };
const nanometres = { ...filter, wavelengths: [300, 700, 2500] };
const quadrature = nfrc300.ultraviolet.prepared;

// By hand: 0.4 µm is a quarter of the way along the first interval, and 1.6 µm half way along the second.
it('resamples at wavelengths in any order', () => {
  expect([...resample(filter, [1.6, 0.4])]).toEqual([expect.closeTo(0.35, 12), expect.closeTo(0.75, 12)]);
});

it.each<[string, () => unknown, string]>([
  ['a standard for a weighting', () => average(filter, nfrc300), 'such as nfrc300.solar'],
  ['a name for a weighting', () => average(filter, 'solar'), 'not the text "solar"'],
  ['a standard for an observer', () => colorOf(filter, nfrc300), 'such as nfrc300.color'],
  ['a wrong-case integration', () => average(filter, nfrc300.solar, 'Complete'), 'one of "standard", "complete"'],
  ['pairs for a spectrum', () => average([[0.3, 0.8]], nfrc300.solar), '{ wavelengths, values }, two lists of numbers'],
  [
    'a pane’s spectrum',
    () => average({ wavelengths: [1], transmittance: [1] }, nfrc300.solar),
    'not { wavelengths, transmittance }',
  ],
  [
    'texts for values',
    () => average({ wavelengths: [1], values: ['0.5'] }, nfrc300.solar),
    'at 1 µm must be a number, not the text "0.5"',
  ],
  ['an average in nanometres', () => average(nanometres, nfrc300.solar), 'divide by 1000'],
  ['a colour in nanometres', () => colorOf(nanometres, nfrc300.color), 'divide by 1000'],
  ['a rendering index in nanometres', () => colorRenderingIndex(nanometres), 'divide by 1000'],
  ['one wavelength for a list', () => resample(filter, 0.5), 'targets must be a list of numbers, not 0.5.'],
  ['a falling table', () => resample({ wavelengths: [2, 1], values: [0, 1] }, [1.5]), 'wavelengths[1] must be above 2'],
  ['a spectrum for a definition', () => createWeighting(filter), '{ source, detector?'],
  ['a shortened key', () => createWeighting({ source: filter, max: 0.78 }), 'no key "max"; did you mean "maximum"?'],
  ['a misspelt rule', () => createWeighting({ source: filter, rule: 'trapezoidal' }), 'one of "trapezoid"'],
  ['a list for a list of lists', () => api.mergeWavelengths([0.3, 0.4]), 'a list of lists'],
  ['too few values', () => api.weightedMean({ weights: [0.5, 0.5] }, [1]), 'a list of 2 numbers'],
  ['frost in °C', () => blackbody(-18), 'in kelvin, not -18'],
])('refuses %s', (_, mistake, message) => {
  expect(mistake).toThrow(SpectrumError);
  expect(mistake).toThrow(message);
});

describe('every function, with each argument and each of its fields spoilt in turn', () => {
  /** Right arguments; and, for a function that gives something to call, how to use that. */
  const exported = {
    average: [[filter, nfrc300.solar, 'complete']],
    blackbody: [[300], (curve) => curve(10)],
    checkSpectrum: [[filter]],
    colorOf: [[filter, nfrc300.color, 'standard']],
    colorRenderingIndex: [[filter]],
    createWeighting: [
      [{ source: filter, detector: filter, wavelengths: [0.4, 0.5], rule: 'table', minimum: 0.3, maximum: 1 }],
      (weighting) => average(filter, weighting),
    ],
    exponentialAction: [[3.6, 12], (curve) => curve(0.4)],
    gaussLegendre: [[3]],
    krochmann: [[0.4]],
    mergeWavelengths: [[[[0.3, 0.4], [0.5]]]],
    quadratureFor: [[api.thermalInfrared, [[5, 25]], 'complete']],
    resample: [[filter, [0.5]]],
    shareWithin: [[quadrature, 0.3, 0.35]],
    weightedMean: [[{ weights: [0.5, 0.5] }, [1, 2]]],
  };
  const methods = {
    'a black body’s curve': [blackbody(300), [10]],
  };

  it('is listed here', () => {
    const takingArguments = Object.keys(api).filter(
      (name) => typeof api[name] === 'function' && api[name].length > 0 && name !== 'SpectrumError',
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
  it.each(calls)('%s gives no NaN, and throws only SpectrumError', (_, call, args) => {
    const isWhole = (value) => 'prepared' in value || 'total' in value;
    expect(faultsWhenSpoilt(call, args, { errors: [SpectrumError], isWhole })).toEqual([]);
  });
});
