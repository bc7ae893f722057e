import type { OpticalStandard } from '../optical-standard.ts';
import type { Spectrum } from '../spectrum.ts';
import { astmG173DirectTable, astmG173GlobalTable } from '../tables/astm-g173.ts';
import { createWeighting, type Weighting } from '../weighting.ts';
import { nfrc300 } from './nfrc-300.ts';

type SolarStandard = Required<Pick<OpticalStandard, 'name' | 'solar' | 'visible' | 'color'>>;

/**
 * Global sunlight at air mass 1.5 on a surface tilted by 37°. Light and colour are as in {@link nfrc300}.
 *
 * **Range.** 0.3 to 2.5 µm.
 *
 * **Source.** ASTM G173-03, as pvlib's table gives it.
 *
 * @category Optical standards
 * @example
 * const filter = { wavelengths: [0.3, 0.7, 0.8, 2.5], values: [0.8, 0.8, 0.1, 0.1] };
 * average(filter, astmG173.solar); // 0.477
 */
export const astmG173: SolarStandard = /* @__PURE__ */ withSunlight('ASTM G173 global', astmG173GlobalTable);

/**
 * Direct and circumsolar sunlight at air mass 1.5. Light and colour are as in {@link nfrc300}.
 *
 * **Range.** 0.3 to 2.5 µm.
 *
 * **Source.** ASTM G173-03, as pvlib's table gives it.
 *
 * @category Optical standards
 * @example
 * const filter = { wavelengths: [0.3, 0.7, 0.8, 2.5], values: [0.8, 0.8, 0.1, 0.1] };
 * average(filter, astmG173Direct.solar); // 0.460
 */
export const astmG173Direct: SolarStandard = /* @__PURE__ */ withSunlight('ASTM G173 direct', astmG173DirectTable);

/** The 1662 solar weights are prepared on first use. */
function withSunlight(name: string, table: () => Spectrum): SolarStandard {
  let solar: Weighting | undefined;
  return {
    name,
    get solar() {
      return (solar ??= createWeighting({ source: table(), minimum: 0.3, maximum: 2.5 }));
    },
    visible: nfrc300.visible,
    color: nfrc300.color,
  };
}
