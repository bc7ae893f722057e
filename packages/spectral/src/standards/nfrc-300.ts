import { blackbody, exponentialAction, krochmann } from '../curves.ts';
import type { OpticalStandard, Tristimulus } from '../optical-standard.ts';
import { ASTM_E891 } from '../tables/astm-e891.ts';
import { CIE_1931_Y, CIE_1964_X, CIE_1964_Y, CIE_1964_Z, CIE_D65 } from '../tables/cie.ts';
import { createWeighting, type Weighting } from '../weighting.ts';

/** Illuminant D65 and the CIE 1964 10° observer, every 5 nm (ASTM E308). */
export const astmE308: Tristimulus = {
  x: /* @__PURE__ */ createWeighting({ source: CIE_D65, detector: CIE_1964_X }),
  y: /* @__PURE__ */ createWeighting({ source: CIE_D65, detector: CIE_1964_Y }),
  z: /* @__PURE__ */ createWeighting({ source: CIE_D65, detector: CIE_1964_Z }),
};

/** A 300 K black body from 5 µm to the end of the data (NFRC 301), for emissivity and long-wave transmittance. */
export const thermalInfrared: Weighting = /* @__PURE__ */ createWeighting({
  source: /* @__PURE__ */ blackbody(300),
  wavelengths: 'data',
  minimum: 5,
});

/** NFRC 300-2003, with the ultraviolet and colour weightings that LBNL WINDOW uses beside it. */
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
