import type { OpticalStandard } from '../optical-standard.ts';
import { ISO_9050_1990_LIGHT, ISO_9050_1990_SOLAR, ISO_9050_1990_ULTRAVIOLET } from '../tables/iso-9050-1990.ts';
import { createWeighting } from '../weighting.ts';

/**
 * The weightings of ISO 9050 in its edition of 1990. Each is a table that is only summed. `solar` is direct sunlight at
 * air mass 2; `visible` and `ultraviolet` are the same as in {@link en410}. It gives no colour coordinates.
 *
 * **Source.** ISO 9050:1990, Tables 1, 3 and 4. The edition of 2003 has other tables.
 *
 * @category Optical standards
 * @example
 * const filter = { wavelengths: [0.3, 0.7, 0.8, 2.5], values: [0.8, 0.8, 0.1, 0.1] };
 * average(filter, iso9050.solar); // 0.473
 */
export const iso9050 = {
  name: 'ISO 9050:1990',
  solar: /* @__PURE__ */ createWeighting({ source: ISO_9050_1990_SOLAR, rule: 'table' }),
  visible: /* @__PURE__ */ createWeighting({ source: ISO_9050_1990_LIGHT, rule: 'table' }),
  ultraviolet: /* @__PURE__ */ createWeighting({ source: ISO_9050_1990_ULTRAVIOLET, rule: 'table' }),
  colorRendering: true,
} satisfies OpticalStandard;
