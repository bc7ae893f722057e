// Ug in W/m²K by EN 673:2011. Emissivities are corrected ones, and uncoated glass has the method's own.
import { gap, infrared, ninety, pane } from './layers.js';

const clear = pane(4);
const coated = (emissivity) => pane(4, { infrared: infrared(emissivity, 0.837) });
const argon = ninety('argon');

export const en673Cases = [
  // Table A.1, to its last printed digit.
  ['worked-example', [clear, gap(12, argon), clear, gap(16, argon), coated(0.037)], [0.877, 0.0005]],
  // Calculated apart from Fenestra, from the constants of clauses 5 to 9.
  ['4-16-4-air', [clear, gap(16), clear], [2.7316, 0.004]],
  ['4-16-4-lowe-argon', [clear, gap(16, argon), coated(0.037)], [1.1255, 0.004]],
  ['4-12-4-krypton', [clear, gap(12, ninety('krypton')), coated(0.058)], [1.1353, 0.004]],
].map(([name, layers, uFactor]) => ({
  id: `en-${name}`,
  design: { method: 'en', layers },
  expect: { 'center.uFactor': uFactor },
}));
