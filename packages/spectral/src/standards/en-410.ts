import type { OpticalStandard } from '../optical-standard.ts';
import { EN_410_SOLAR } from '../tables/en-410.ts';
import { ISO_9050_1990_LIGHT, ISO_9050_1990_ULTRAVIOLET } from '../tables/iso-9050-1990.ts';
import { createWeighting } from '../weighting.ts';
import { astmE308 } from './nfrc-300.ts';

/** EN 410, with the tables of prEN 410:1998. It defines no colour coordinates, so those follow ASTM E308. */
export const en410 = {
  name: 'EN 410 (1998 tables)',
  solar: /* @__PURE__ */ createWeighting({ source: EN_410_SOLAR, rule: 'table' }),
  visible: /* @__PURE__ */ createWeighting({ source: ISO_9050_1990_LIGHT, rule: 'table' }),
  ultraviolet: /* @__PURE__ */ createWeighting({ source: ISO_9050_1990_ULTRAVIOLET, rule: 'table' }),
  color: astmE308,
  colorRendering: true,
} satisfies OpticalStandard;
