import { iso15099Cavity, iso15099IndoorFilm, iso15099OutdoorFilm } from '@fenestra/convection';
import { iso15099Gases } from '@fenestra/gases';
import { coated, hemisphereRules, UNCOATED_GLASS } from '@fenestra/optics';
import { nfrc300 } from '@fenestra/spectral';
import type { Method } from './method.ts';
import { byDifference } from './solar-gain.ts';

/**
 * The default method, for North American ratings: ISO 15099 with the conditions of NFRC 100 and 200, as LBNL WINDOW
 * does by default.
 *
 * | Condition | Outdoors | Indoors | Wind | Sun |
 * | --- | --- | --- | --- | --- |
 * | Winter, for U | −18 °C | 21 °C | 5.5 m/s | None |
 * | Summer, for SHGC | 32 °C | 24 °C | 2.75 m/s | 783 W/m² |
 *
 * - The surroundings radiate as black bodies at the air's temperatures.
 * - The gases, the convection in gaps and both surface films are ISO 15099's.
 * - Spectra are weighted by NFRC 300. Panes that have only averages are combined in two bands, the visible and the
 *   rest.
 * - Glass conducts 1 W/mK and has an emissivity of 0.84, unless its layer says otherwise.
 * - SHGC is found by {@link byDifference}, and the shading coefficient is SHGC over 0.87.
 *
 * **Range.** Every kind of layer, at any tilt. The results are not certified ratings.
 *
 * **Source.** ISO 15099; NFRC 100, 200 and 300.
 *
 * @category Methods
 * @example
 * const pane = libraryGlass('clear-3mm');
 * const layers = [pane, { type: 'gap', thickness: 0.0127 }, pane];
 * const glazing = new Glazing({ layers, method: 'nfrc' });
 * glazing.uFactor(); // 2.73 W/m²K
 * glazing.shgc(); // 0.77
 */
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
