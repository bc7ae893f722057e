import type { OpticalStandard } from '../optical-standard.ts';
import { ISO_9050_1990_LIGHT, ISO_9050_1990_SOLAR, ISO_9050_1990_ULTRAVIOLET } from '../tables/iso-9050-1990.ts';
import { createWeighting } from '../weighting.ts';

/** ISO 9050 in its edition of 1990, with sunlight at air mass 2. The edition of 2003 has other tables. */
export const iso9050 = {
  name: 'ISO 9050:1990',
  solar: /* @__PURE__ */ createWeighting({ source: ISO_9050_1990_SOLAR, rule: 'table' }),
  visible: /* @__PURE__ */ createWeighting({ source: ISO_9050_1990_LIGHT, rule: 'table' }),
  ultraviolet: /* @__PURE__ */ createWeighting({ source: ISO_9050_1990_ULTRAVIOLET, rule: 'table' }),
  colorRendering: true,
} satisfies OpticalStandard;
