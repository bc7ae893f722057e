// Panes given by their averages, against the same panes given by their spectra.
import { readFileSync } from 'node:fs';
import { readGlass } from '../../packages/formats/dist/index.js';
import { glassFrom, Glazing, nfrc } from '../../packages/window-assembly/dist/index.js';
import { productPath } from './cases.js';
import { rms } from './compare.js';
import { fixed, printTable } from './markdown.js';

const PRODUCTS = [
  'CLEAR_3.DAT',
  'CLEAR_6.DAT',
  'LOW-E_5.LOF',
  '913.json',
  '2600.json',
  '21000.json',
  'nfrc_2191.json',
  'nfrc_6046.json',
  'nfrc_9223.json',
  'nfrc_9962.json',
  'nfrc_18000.json',
  'nfrc_20748.oag',
  'igsdb_5406.json',
];

const gap = { type: 'gap', thickness: 0.014, gas: 'argon' };

/** The SHGC of every pair of panes, without and with the first pane between them. */
function shgcOfStacks(panes, method) {
  return panes.flatMap((outer) =>
    panes.flatMap((inner) =>
      [[], [panes[0], gap]].map((middle) =>
        new Glazing({ method, layers: [outer, gap, ...middle, { ...inner, flipped: true }] }).shgc(),
      ),
    ),
  );
}

export default function dataSheets() {
  const spectral = PRODUCTS.map((name) => glassFrom(readGlass({ name, bytes: readFileSync(productPath(name)) }).value));
  const averaged = spectral.map((pane) => {
    const { optics } = new Glazing({ layers: [pane] });
    return { ...pane, optics: { solar: optics.solar(), visible: optics.visible() } };
  });
  const exact = shgcOfStacks(spectral, nfrc);
  const rows = ['two-band', 'grey'].map((broadband) => {
    const errors = shgcOfStacks(averaged, { ...nfrc, broadband }).map((shgc, at) => shgc - exact[at]);
    return [
      `\`${broadband}\``,
      errors.length,
      ...[rms(errors), Math.min(...errors), Math.max(...errors)].map((value) => fixed(value, 3)),
    ];
  });
  printTable('Data sheets', ['`broadband`', 'Stacks', 'RMS', 'Lowest', 'Highest'], rows);
}
