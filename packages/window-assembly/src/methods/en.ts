import { en673Cavity } from '@fenestra/convection';
import { en673Gases } from '@fenestra/gases';
import { en410 } from '@fenestra/spectral';
import type { Condition } from '../conditions.ts';
import { isShade } from '../glazing/layers.ts';
import { caution, declare, designValueWarnings } from './declared.ts';
import type { Method } from './method.ts';
import { nfrc } from './nfrc.ts';
import { byEn410 } from './solar-gain.ts';

/** The temperatures and the sun only set the surface temperatures: the coefficients are fixed. */
function fixedFilms(solarIrradiance: number, outdoor: number, indoor: number): Condition {
  return {
    solarIrradiance,
    outdoor: { airTemperature: outdoor, combinedCoefficient: 25 },
    indoor: { airTemperature: indoor, convectiveCoefficient: 3.6 },
  };
}

/** EN 673:2011 for Ug, and EN 410 for the solar factor, light and colour rendering. */
export const en: Method = {
  ...nfrc,
  name: 'en',
  opticalStandard: en410,
  glass: { ...nfrc.glass, infrared: { transmittance: 0, emissivityFront: 0.837, emissivityBack: 0.837 } },
  gases: en673Gases,
  cavityConvection: en673Cavity,
  declaredState: {
    meanTemperature: 283,
    temperatureDifference: 15,
    gapRadiation: 4 * 5.67e-8 * 283 ** 3,
    indoorRadiation: 4.1 / 0.837,
  },
  conditions: { winter: fixedFilms(0, 273.15, 293.15), summer: fixedFilms(500, 298.15, 298.15) },
  solarGain: byEn410,
  refusal: (layer) =>
    isShade(layer) ? 'EN 673 and EN 410 do not cover shades; rate this design with "method: nfrc".' : null,
  caution,
  warnings: (glazing) => designValueWarnings(glazing, en),
  ownResults: (glazing, center) => ({ declared: declare(glazing, center, en) }),
};
