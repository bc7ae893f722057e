import { rollerFabric } from '../ashwat.ts';
import type { ShadingDevice } from '../device.ts';
import { describeFabric, flatFabric, OPENNESS, type Fabric } from '../fabric.ts';
import type { ShadeKind } from '../kind.ts';

export const roller: ShadeKind<Fabric> = {
  label: 'Roller shade',
  parameters: { openness: OPENNESS },
  madeOf: 'fabric',
  startingMaterial: 'grey-roller',
  product: 'perforated',
  energyPlus: 'Shade',
  create: rollerShade,
  describe: describeFabric,
};

/**
 * A roller shade: a flat fabric whose light follows {@link rollerFabric}. Long waves pass its holes freely:
 *
 * ```text
 * ε = (1 − A)·ε_yarn        τ_IR = A + (1 − A)·τ_IR,yarn
 * ```
 *
 * A is the openness. Unless the material says otherwise, ε_yarn is 0.91 and τ_IR,yarn is 0.05.
 *
 * **Range.** An openness up to 0.2. Beyond that the device carries a warning.
 *
 * **Source.** Kotey, Wright and Collins (2008 and 2009), the ASHWAT correlations.
 *
 * @param fabric - The material's totals, and the openness from 0 to 1.
 * @category Main calls
 * @example
 * rollerShade(shadeLibrary['white-roller']).infrared.emissivityFront; // 0.865
 */
export function rollerShade(fabric: Fabric): ShadingDevice {
  const device = flatFabric(fabric, { model: rollerFabric, yarn: { emissivity: 0.91, transmittance: 0.05 } });
  if ((fabric.openness ?? 0) <= 0.2) return device;
  return {
    ...device,
    warnings: ['the roller shade correlations hold up to an openness of 0.2; a screen’s suit more open fabric'],
  };
}
