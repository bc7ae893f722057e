// The sample results of Ferguson and Wright (1984), section 2.4 and Fig. 3.2.
import { fresnelPane, scaledBySubstrate } from '@fenestra/optics';
import { band, each, gap, infrared, pane } from './layers.js';

const substrate = (extinctionThickness) => ({ refractiveIndex: 1.52, extinctionThickness });
const thick = pane(6.35, { optics: { solar: fresnelPane(substrate(0.1)) } });

// The paper does not give the K·L of its 3 mm panes, and its "6 mm" gaps are a quarter of an inch.
const thin = pane(3, { optics: { solar: fresnelPane(substrate(0.05)) } });
const mirror = pane(3, {
  optics: { solar: band(0.75, 0.15, 0.08) },
  angular: scaledBySubstrate(substrate(0.05)),
  infrared: infrared(0.15, 0.84),
});

const double = { method: 'vision', layers: [thick, gap(12.7), thick] };
const triple = (inner) => ({ method: 'vision', layers: [thin, gap(6.35), thin, gap(6.35), inner] });

/** In W/m²K. A separate calculation from the paper's equations gives all nine back within 0.02. */
const uFactors = (winter, summer, average) => ({
  'center.winter.uFactor': [winter, 0.02],
  'center.summer.uFactor': [summer, 0.02],
  'center.average.uFactor': [average, 0.02],
});

// The beam values are those of the paper's fitted polynomials, so their tolerance is that of the fit.
export const visionCases = [
  {
    id: 'vision-double',
    design: double,
    expect: {
      ...uFactors(2.88, 2.87, 2.92),
      'center.shadingCoefficient': [0.85, 0.01],
      'center.solar.transmittance': [0.6926, 0.002],
      'center.solar.diffuse.transmittance': [0.5942, 0.0001],
      'center.solar.diffuse.reflectanceFront': [0.2077, 0.0001],
      ...each('center.solar.diffuse.absorptances', [0.1164, 0.0816], 0.0001),
    },
  },
  {
    id: 'vision-double-60',
    design: { ...double, sun: { altitude: 60, azimuth: 0 } },
    expect: { 'center.solar.transmittance': [0.5675, 0.003], 'center.solar.reflectanceFront': [0.2237, 0.003] },
  },
  { id: 'vision-triple', design: triple(thin), expect: uFactors(2.26, 2.3, 2.36) },
  {
    id: 'vision-heat-mirror',
    design: triple(mirror),
    // Without a tolerance a figure is shown but not tested: this one depends on the K·L that the paper leaves out.
    expect: { ...uFactors(1.91, 1.91, 1.98), 'center.shadingCoefficient': [0.74] },
  },
];
