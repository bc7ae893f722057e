// The sun and sky at single moments, against the figures that pvlib publishes.
import * as analysis from '../../packages/energy-analysis/dist/index.js';
import { angleFrom, partsOnPlane, POSITIONS, SKIES } from '../../packages/energy-analysis/test/published/pvlib.js';
import { largest, rms } from './compare.js';
import { fixed, printTable } from './markdown.js';
import { SUMMARY_COLUMNS } from './summary.js';

const PARTS = ['dome', 'round the sun', 'horizon'];

const rowOf = (name, differences) => [
  name,
  differences.length,
  fixed(largest(differences), 3),
  fixed(rms(differences), 3),
];

export default function sun() {
  const angles = POSITIONS.map((position) => angleFrom(position, analysis));
  const differences = (at) => SKIES.map((sky) => partsOnPlane(sky, analysis)[at] - sky.parts[at]);
  printTable('pvlib, single moments', SUMMARY_COLUMNS, [
    rowOf('Position of the sun, degrees', angles),
    ...PARTS.map((part, at) => rowOf(`Perez sky, ${part}, W/m²`, differences(at))),
  ]);
}
