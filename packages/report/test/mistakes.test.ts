import { isInputError } from '@fenestra/formats';
import { libraryGlass } from '@fenestra/window-assembly';
import { expect, it } from 'vitest';
import { analyseDesign, drawings, drawMonths, reportHtml, unitOutlines } from '../src/index.ts';

const design = { layers: [libraryGlass('clear-6mm')] };
const analysis = analyseDesign(design);

it.each([
  [() => analyseDesign(design, 'imperial'), "'si' or 'ip'"],
  [() => drawings.section.draw(analysis.rating, 600), 'what analyseDesign(design) gives'],
  [() => drawings.section.draw(analysis), 'a number of CSS pixels'],
  [() => drawings.sun.caption(design), 'what analyseDesign(design) gives'],
  [() => reportHtml(analysis), '{ title, analysis, designText, versions }'],
  [() => reportHtml({ title: '', analysis }), 'needs versions'],
  [
    () => reportHtml({ title: '', analysis, versions: {}, energy: design }),
    'what simulateEnergy(design, weather) gives',
  ],
])('names mistake %#', (mistake, message) => {
  expect(mistake).toThrow(message);
});

it.each(Object.entries({ analyseDesign, drawMonths, reportHtml, unitOutlines }))(
  '%s refuses wrong arguments with a typed error',
  (_, call) => {
    for (const wrong of [undefined, null, 'text', {}, NaN])
      expect(() => call(wrong)).toThrow(expect.toSatisfy(isInputError));
  },
);

it('takes a method by its name', () => {
  expect(analyseDesign({ ...design, method: 'en' }).rating.method).toBe('en');
});
