import { isInputError } from '@fenestra/formats';
import { expect, it } from 'vitest';
import * as everything from '../src/index.ts';

const { metrics, parseAxis, parseConstraint, parseGoal, Selection, Sweep, sweep, SweepError } = everything;

const pane = { type: 'glass', library: 'clear-4mm' };
const content = { layers: [pane, { type: 'gap', thickness: '12 mm' }, pane] };
const plan = { document: { name: 'double', content }, axes: [parseAxis('layers.1.gas=air,argon')] };
const changed = (changes) => () => sweep({ ...plan, ...changes });

it.each([
  ['no plan', () => sweep(), /The plan must be an object with a document and axes, not undefined/],
  ['a design for a plan', () => sweep(content, plan.axes), /document must be \{ name, content \}.*not undefined/],
  ['a design for its document', changed({ document: content }), /document must be .*not \{ layers \}/],
  ['a path for a document', changed({ document: 'double.yaml' }), /parseDesignDocument.*not the text "double.yaml"/],
  ['no axes', changed({ axes: undefined }), /axes must be a list/],
  ['an axis as text', changed({ axes: ['tilt=0,90'] }), /axes\[0\] must be an axis.*parseAxis/],
  ['one key for a list of keys', changed({ axes: [{ keys: 'tilt', values: [0] }] }), /a list for each/],
  ['a constraint as text', changed({ constraints: ['uFactor<=1'] }), /constraints\[0\] must be .*parseConstraint/],
  ['a limit with a unit', changed({ constraints: [{ metric: 'thickness', relation: '<', limit: '20 mm' }] }), /in SI/],
  ['an unknown relation', changed({ constraints: [{ metric: 'shgc', relation: '=', limit: 0.5 }] }), /<, <=, > or >=/],
  ['one goal for a list', changed({ rank: parseGoal('uFactor') }), /rank must be a list.*not \{ metric, direction \}/],
  ['a goal as text', changed({ pareto: ['uFactor'] }), /pareto\[0\] must be a goal.*parseGoal/],
  ['an unknown direction', changed({ rank: [{ metric: 'uFactor', direction: 'asc' }] }), /"min" or "max"/],
  ['a result in the wrong case', () => parseGoal('SHGC'), /did you mean "shgc"/],
  ['a misspelt key', changed({ constraint: [] }), /unknown key "constraint"; did you mean "constraints"/],
  ['the command’s word for a key', changed({ where: [] }), /did you mean "constraints"/],
  ['a count as text', changed({ top: '3' }), /top must be a number from 0 up, not the text "3"/],
  ['a limit of NaN', changed({ limit: NaN }), /limit must be a number/],
  ['a path for weather', changed({ weather: 'city.epw' }), /weather must be what readWeather/],
  ['a list to parse', () => parseAxis(['tilt=90']), /An axis must be text, such as .*not a list/],
  ['a number to parse', () => parseConstraint(1.1), /A constraint must be text/],
  ['a range as an object', () => new Sweep(plan).search({ from: 0, to: 1 }), /from must be a whole number from 0 to 2/],
  ['a range beyond the designs', () => new Sweep(plan).search(0, 3), /to must be a whole number from 0 to 2, not 3/],
  ['a design beyond the last', () => new Sweep(plan).space.contentAt(2), /number must be .* from 0 to 1, not 2/],
  ['findings for a candidate', () => new Selection({}).offer(new Sweep(plan).search()), /A candidate must be/],
  [
    'a goal that was not measured',
    () => new Selection({ pareto: [parseGoal('netGain')] }).offer(new Sweep(plan).search().candidates[0]),
    /netGain must be a number or null, not undefined/,
  ],
])('%s', (_, mistake, message) => {
  expect(mistake).toThrow(SweepError);
  expect(mistake).toThrow(message);
});

it('a plan may carry keys of the caller’s own', () => {
  expect(changed({ client: 'Library', goal: 'a warmer room', rank: [] })().tried).toBe(2);
});

it('no function, class or method gives a TypeError or a NaN for a wrong argument', () => {
  const search = new Sweep(plan);
  const methodsOf = (object) =>
    Object.getOwnPropertyNames(Object.getPrototypeOf(object))
      .filter((name) => name !== 'constructor')
      .map((name) => [name, (...given) => object[name](...given)]);
  const calls = [
    ...Object.entries(everything)
      .filter(([, value]) => typeof value === 'function' && value !== SweepError)
      .map(([name, value]) => [name, /^[A-Z]/.test(name) ? (...given) => new value(...given) : value]),
    ...Object.entries(metrics).map(([name, { of }]) => [name, of]),
    ...[search, search.space, new Selection({})].flatMap(methodsOf),
    ['files', (files) => sweep(plan, files)],
  ];
  const faults = calls.flatMap(([name, call]) =>
    [[], [null], ['text'], [{}], [NaN]].flatMap((given) => {
      try {
        const result = JSON.stringify(call(...given), (_, value) => (Number.isNaN(value) ? 'NaN' : value));
        return result?.includes('"NaN"') ? `${name} gave NaN` : [];
      } catch (error) {
        return isInputError(error) ? [] : `${name}(${JSON.stringify(given)}): ${error}`;
      }
    }),
  );
  expect(faults).toEqual([]);
});
