import { lokmanhekimOutdoorFilm, window4Cavity, window4IndoorFilm } from '@fenestra/convection';
import { window4Gases } from '@fenestra/gases';
import { tenDegreeHemisphere } from '@fenestra/optics';
import { window4Weightings } from '@fenestra/spectral';
import type { Method } from './method.ts';
import { nfrc } from './nfrc.ts';
import { byInwardFractions } from './solar-gain.ts';

/**
 * The method of the WINDOW 4.0 program, at the ASHRAE conditions of its day.
 *
 * | Condition | Outdoors | Indoors | Wind | Sun |
 * | --- | --- | --- | --- | --- |
 * | Winter, for U | −17.8 °C (0 °F) | 21.1 °C | 6.7 m/s (15 mph) | None |
 * | Summer, for SHGC | 31.7 °C (89 °F) | 23.9 °C | 3.35 m/s (7.5 mph) | 783 W/m² |
 *
 * - The gases, the convection in gaps, the indoor film and the spectral weightings are WINDOW 4.0's. The outdoor film
 *   is Lokmanhekim's.
 * - Panes that have only averages are grey. Diffuse light is summed in steps of 10°, which leaves its values 1% low.
 * - Glass conducts 1 W/mK and has an emissivity of 0.84, unless its layer says otherwise.
 * - SHGC is found by {@link byInwardFractions}, and the shading coefficient is SHGC over 0.86.
 * - A frame loses the sun that it absorbs to the outdoors by convection alone.
 *
 * **Range.** It is for reproducing that program's results. For today's products, use {@link nfrc}.
 *
 * **Source.** Finlayson et al. (1993).
 *
 * @category Methods
 * @example
 * const pane = libraryGlass('clear-3mm');
 * const layers = [pane, { type: 'gap', thickness: 0.0127 }, pane];
 * const glazing = new Glazing({ layers, method: 'window4' });
 * glazing.uFactor(); // 2.80 W/m²K
 * glazing.shgc(); // 0.77
 */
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
