import { lokmanhekimOutdoorFilm, window4Cavity, window4IndoorFilm } from '@fenestra/convection';
import { window4Gases } from '@fenestra/gases';
import { tenDegreeHemisphere } from '@fenestra/optics';
import { window4Weightings } from '@fenestra/spectral';
import type { Method } from './method.ts';
import { nfrc } from './nfrc.ts';
import { byInwardFractions } from './solar-gain.ts';

/** WINDOW 4.0 (Finlayson et al. 1993), at the ASHRAE conditions of its day: 0 °F and 15 mph, and 89 °F and 7.5 mph. */
export const window4: Method = {
  ...nfrc,
  name: 'window4',
  opticalStandard: window4Weightings,
  broadband: 'grey',
  hemisphere: tenDegreeHemisphere,
  gases: window4Gases,
  cavityConvection: window4Cavity,
  indoorFilm: window4IndoorFilm,
  outdoorFilm: lokmanhekimOutdoorFilm,
  conditions: {
    winter: {
      solarIrradiance: 0,
      outdoor: { airTemperature: 255.35, windSpeed: 6.7 },
      indoor: { airTemperature: 294.25 },
    },
    summer: {
      solarIrradiance: 783,
      outdoor: { airTemperature: 304.85, windSpeed: 3.35 },
      indoor: { airTemperature: 297.05 },
    },
  },
  solarGain: byInwardFractions,
  referenceShgc: 0.86,
  frameRadiates: false,
};
