import type { OpticalStandard } from '../optical-standard.ts';
import type { Spectrum } from '../spectrum.ts';
import { astmG173DirectTable, astmG173GlobalTable } from '../tables/astm-g173.ts';
import { createWeighting, type Weighting } from '../weighting.ts';
import { nfrc300 } from './nfrc-300.ts';

type SolarStandard = Required<Pick<OpticalStandard, 'name' | 'solar' | 'visible' | 'color'>>;

/** ASTM G173-03's global sunlight on a 37° tilt, from 0.3 to 2.5 µm, with NFRC 300's light and colour. */
export const astmG173: SolarStandard = /* @__PURE__ */ withSunlight('ASTM G173 global', astmG173GlobalTable);

/** ASTM G173-03's direct and circumsolar sunlight, from 0.3 to 2.5 µm, with NFRC 300's light and colour. */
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
