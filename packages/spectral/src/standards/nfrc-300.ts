import { blackbody, exponentialAction, krochmann } from '../curves.ts';
import type { OpticalStandard, Tristimulus } from '../optical-standard.ts';
import { ASTM_E891 } from '../tables/astm-e891.ts';
import { CIE_1931_Y, CIE_1964_X, CIE_1964_Y, CIE_1964_Z, CIE_D65 } from '../tables/cie.ts';
import { createWeighting, type Weighting } from '../weighting.ts';

/**
 * Daylight (illuminant D65) as the CIE 1964 10° observer sees it, every 5 nm. Pass it to {@link colorOf}.
 *
 * **Source.** ASTM E308, Table 2, and ISO/CIE 10526, Table 1.
 *
 * @category Colour
 * @example
 * colorOf({ wavelengths: [0.38, 0.78], values: [1, 1] }, astmE308).Z; // 1.073
 */
export const astmE308: Tristimulus = {
  x: /* @__PURE__ */ createWeighting({ source: CIE_D65, detector: CIE_1964_X }),
  y: /* @__PURE__ */ createWeighting({ source: CIE_D65, detector: CIE_1964_Y }),
  z: /* @__PURE__ */ createWeighting({ source: CIE_D65, detector: CIE_1964_Z }),
};

/**
 * The weighting for emissivity and long-wave transmittance: a {@link blackbody} at 300 K, by the trapezoid rule at the
 * data's own wavelengths.
 *
 * **Range.** From 5 µm to the end of the data.
 *
 * **Source.** NFRC 301.
 *
 * @category Weightings
 * @example
 * average({ wavelengths: [5, 25], values: [0.1, 0.3] }, thermalInfrared, 'complete'); // 0.181
 */
export const thermalInfrared: Weighting = /* @__PURE__ */ createWeighting({
  source: /* @__PURE__ */ blackbody(300),
  wavelengths: 'data',
  minimum: 5,
});

/**
 * The weightings of North American ratings, each integrated by the trapezoid rule.
 *
 * - `solar` is direct sunlight at air mass 1.5 (ASTM E891), from 0.3 to 2.5 µm.
 * - `visible` is illuminant D65 as the CIE 1931 2° observer sees it.
 * - `ultraviolet` is the same sunlight from 0.31 to 0.38 µm.
 * - `krochmann` is that sunlight times {@link krochmann}, from 0.3 to 0.5 µm.
 * - `damageWeighted` is that sunlight times the damage function of CIE 89/3, from 0.3 to 0.7 µm.
 * - `color` is {@link astmE308}.
 *
 * **Source.** NFRC 300-2003, with the ultraviolet and colour weightings that LBNL WINDOW uses beside it.
 *
 * @category Main calls
 * @example
 * const filter = { wavelengths: [0.3, 0.7, 0.8, 2.5], values: [0.8, 0.8, 0.1, 0.1] };
 * average(filter, nfrc300.solar); // 0.434
 */
export const nfrc300: Required<Omit<OpticalStandard, 'colorRendering'>> = {
  name: 'NFRC 300',
  solar: /* @__PURE__ */ createWeighting({ source: ASTM_E891, minimum: 0.3, maximum: 2.5 }),
  visible: /* @__PURE__ */ createWeighting({ source: CIE_D65, detector: CIE_1931_Y }),
  ultraviolet: /* @__PURE__ */ createWeighting({ source: ASTM_E891, minimum: 0.31, maximum: 0.38 }),
  krochmann: /* @__PURE__ */ createWeighting({ source: ASTM_E891, detector: krochmann, minimum: 0.3, maximum: 0.5 }),
  // CIE 89/3 damage function.
  damageWeighted: /* @__PURE__ */ createWeighting({
    source: ASTM_E891,
    detector: /* @__PURE__ */ exponentialAction(3.6, 12),
    minimum: 0.3,
    maximum: 0.7,
  }),
  color: astmE308,
};
