import type { OpticalStandard } from '../optical-standard.ts';
import { EN_410_SOLAR } from '../tables/en-410.ts';
import { ISO_9050_1990_LIGHT, ISO_9050_1990_ULTRAVIOLET } from '../tables/iso-9050-1990.ts';
import { createWeighting } from '../weighting.ts';
import { astmE308 } from './nfrc-300.ts';

/**
 * The weightings of European ratings. Each is a table that is only summed: `solar` is global sunlight at air mass 1,
 * `visible` is illuminant D65 times the eye's response, and `ultraviolet` is global ultraviolet radiation. The standard asks
 * for the {@link colorRenderingIndex}. It defines no colour coordinates, so those follow {@link astmE308}.
 *
 * **Range.** Sunlight runs from 0.3 to 2.5 µm, and light from 0.38 to 0.78 µm.
 *
 * **Source.** prEN 410:1998, Tables 1 to 3. They have not been compared with the edition of 2011.
 *
 * @category Optical standards
 * @example
 * const filter = { wavelengths: [0.3, 0.7, 0.8, 2.5], values: [0.8, 0.8, 0.1, 0.1] };
 * average(filter, en410.solar); // 0.493
 */
export const en410 = {
  name: 'EN 410 (1998 tables)',
  solar: /* @__PURE__ */ createWeighting({ source: EN_410_SOLAR, rule: 'table' }),
  visible: /* @__PURE__ */ createWeighting({ source: ISO_9050_1990_LIGHT, rule: 'table' }),
  ultraviolet: /* @__PURE__ */ createWeighting({ source: ISO_9050_1990_ULTRAVIOLET, rule: 'table' }),
  color: astmE308,
  colorRendering: true,
} satisfies OpticalStandard;
