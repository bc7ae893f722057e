// U at night against ASHWAT, as the California Simulation Engine ran it.
import { ashwatCases, BTU } from '../../packages/window-assembly/test/published/ashwat.js';
import { comparisons } from './compare.js';
import { fixed, printTable } from './markdown.js';
import { ratePublished } from './published.js';

export default function ashwat() {
  const rows = comparisons(ashwatCases.map(ratePublished), /uFactor/).map(({ id, reference, ours }) => [
    id,
    fixed(reference / BTU, 3),
    fixed(ours / BTU, 3),
  ]);
  printTable('ASHWAT, U in Btu/h·ft²·°F', ['Case', 'ASHWAT', 'Fenestra'], rows);
}
