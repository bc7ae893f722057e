// Against LBNL's WinCalc, for the stacks that need no product file.
import {
  dataSheetCases,
  glazingCases,
  vacuumCases,
  windowCases,
} from '../../packages/window-assembly/test/published/wincalc.js';
import { printValues } from './listing.js';
import { printTable } from './markdown.js';
import { ratePublished } from './published.js';
import { groupedRows, relative, SUMMARY_COLUMNS } from './summary.js';

export default function wincalcStacks() {
  printValues('WinCalc, panes from data sheets', dataSheetCases.map(ratePublished), [
    ['U', /uFactor/, 4],
    ['SHGC', /shgc/, 4],
    ['Solar transmittance', /solar\.transmittance/, 4],
    ['Visible transmittance', /visible\.transmittance/, 4],
  ]);
  const groups = {
    Glazing: glazingCases.map(ratePublished),
    'Vacuum glazing': vacuumCases.map(ratePublished),
    'Whole windows': windowCases.map(ratePublished),
  };
  const rows = groupedRows(groups, [relative('U', /uFactor/, 2)]);
  printTable('WinCalc, U from thickness and emissivity', ['Set', ...SUMMARY_COLUMNS], rows);
}
