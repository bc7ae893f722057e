// Against guarded-heater-plate measurements of blinds between panes.
import { louverCases } from '../../packages/window-assembly/test/published/louvers.js';
import { largest, rms } from './compare.js';
import { percent, printTable } from './markdown.js';
import { ratePublished } from './published.js';

export default function louvers() {
  const solved = louverCases.map(ratePublished);
  const rows = [...new Set(solved.map(({ cavity }) => cavity))].map((width) => {
    const errors = solved
      .filter(({ cavity }) => cavity === width)
      .map(({ result, measured }) => result.center.uFactor / measured - 1);
    return [`${width} mm`, errors.length, percent(rms(errors)), percent(largest(errors))];
  });
  printTable('Measured blinds between panes', ['Cavity', 'Cases', 'RMS error', 'Largest error'], rows);
}
