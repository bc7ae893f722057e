import { krochmann } from '../curves.ts';
import type { OpticalStandard } from '../optical-standard.ts';
import { ASTM_E891 } from '../tables/astm-e891.ts';
import { CIE_1931_Y } from '../tables/cie.ts';
import { createWeighting } from '../weighting.ts';
import { astmE308 } from './nfrc-300.ts';

/**
 * The weightings of LBL's WINDOW 4.0. It uses direct sunlight at air mass 1.5 (ASTM E891) for every average, the visible
 * one included. Colour follows {@link astmE308}.
 *
 * **Range.** `solar` runs from 0.32 to 2.5 µm, `visible` from 0.32 to 0.78 µm, `ultraviolet` from 0.3 to 0.39 µm and
 * `krochmann` from 0.3 to 0.5 µm.
 *
 * **Source.** Finlayson et al. (1993), Tables 3.1 and 7.2.
 *
 * @category Optical standards
 * @example
 * const filter = { wavelengths: [0.3, 0.7, 0.8, 2.5], values: [0.8, 0.8, 0.1, 0.1] };
 * average(filter, window4Weightings.solar); // 0.434
 */
export const window4Weightings = {
  name: 'WINDOW 4',
  solar: /* @__PURE__ */ createWeighting({ source: ASTM_E891, minimum: 0.32, maximum: 2.5 }),
  visible: /* @__PURE__ */ createWeighting({ source: ASTM_E891, detector: CIE_1931_Y, minimum: 0.32, maximum: 0.78 }),
  ultraviolet: /* @__PURE__ */ createWeighting({ source: ASTM_E891, minimum: 0.3, maximum: 0.39 }),
  krochmann: /* @__PURE__ */ createWeighting({ source: ASTM_E891, detector: krochmann, minimum: 0.3, maximum: 0.5 }),
  color: astmE308,
} satisfies OpticalStandard;
