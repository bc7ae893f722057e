// Against the results and equations of VISION, WINDOW 4.0, EN 673 and ISO 15099.
import { slatCases } from '../../packages/shading-devices/test/published/iso-15099.js';
import { en673Cases } from '../../packages/window-assembly/test/published/en-673.js';
import { visionCases } from '../../packages/window-assembly/test/published/vision.js';
import { frameCases, window4Cases } from '../../packages/window-assembly/test/published/window-4.js';
import { printValues } from './listing.js';
import { printTable } from './markdown.js';
import { ratePublished } from './published.js';
import { absolute, SUMMARY_COLUMNS, summaryRows } from './summary.js';

/** The results that are listed one by one: name, path and decimals. */
const LISTED = [
  ['U', /^center\.(winter\.)?uFactor/, 3],
  ['Summer U', /summer\.uFactor/, 3],
  ['Average U', /average\.uFactor/, 3],
  ['Shading coefficient', /shadingCoefficient/, 3],
  ['Solar transmittance', /solar\.transmittance/, 4],
  ['Diffuse transmittance', /diffuse\.transmittance/, 4],
  ['Diffuse reflectance', /diffuse\.reflectanceFront/, 4],
  ['Indoor surface, °C', /surfaceTemperatures/, 2],
  ['Whole-window U', /^window\.uFactor/, 3],
];

export default function papers() {
  printValues('VISION', visionCases.map(ratePublished), LISTED);
  printValues('WINDOW 4.0', [...window4Cases, ...frameCases].map(ratePublished), LISTED);
  printValues('EN 673', en673Cases.map(ratePublished), LISTED);

  const quantities = [
    absolute('Beam transmittance', /solar\.transmittance/, 3),
    absolute('Beam reflectance', /solar\.reflectanceFront/, 3),
    absolute('Diffuse transmittance', /diffuse\.transmittance/, 3),
  ];
  printTable('ISO 15099 slats', SUMMARY_COLUMNS, summaryRows(slatCases.map(rateAlone), quantities));
}

/** A blind with no glass, lit from the front. */
function rateAlone({ id, blind, sun, front, diffuse }) {
  return ratePublished({
    id,
    design: { layers: [{ type: 'venetian', ...blind }], sun },
    expect: {
      'center.solar.transmittance': [front.through + front.scattered],
      'center.solar.reflectanceFront': [front.reflected],
      'center.solar.diffuse.transmittance': [diffuse],
    },
  });
}
