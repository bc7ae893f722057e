import { iso15099Cavity, iso15099IndoorFilm, iso15099OutdoorFilm } from '@fenestra/convection';
import { iso15099Gases } from '@fenestra/gases';
import { coated, hemisphereRules, UNCOATED_GLASS } from '@fenestra/optics';
import { nfrc300 } from '@fenestra/spectral';
import type { Method } from './method.ts';
import { byDifference } from './solar-gain.ts';

/** ISO 15099 with the conditions of NFRC 100 and 200: what LBNL WINDOW does by default. */
export const nfrc: Method = {
  name: 'nfrc',
  opticalStandard: nfrc300,
  integration: 'standard',
  broadband: 'two-band',
  hemisphere: hemisphereRules.converged,
  glass: { conductivity: 1, infrared: UNCOATED_GLASS, coated },
  gases: iso15099Gases,
  cavityConvection: iso15099Cavity,
  indoorFilm: iso15099IndoorFilm,
  outdoorFilm: iso15099OutdoorFilm,
  conditions: {
    winter: {
      solarIrradiance: 0,
      outdoor: { airTemperature: 255.15, windSpeed: 5.5 },
      indoor: { airTemperature: 294.15 },
    },
    summer: {
      solarIrradiance: 783,
      outdoor: { airTemperature: 305.15, windSpeed: 2.75 },
      indoor: { airTemperature: 297.15 },
    },
  },
  uFactor: (solution) => solution.uFactor,
  solarGain: byDifference,
  referenceShgc: 0.87,
  frameRadiates: true,
};
