import { checkInfrared, klemsLayer, type InfraredProperties, type KlemsData } from '@fenestra/optics';
import type { ShadingDevice } from '../device.ts';
import { requireNumber, requireObject } from '../errors.ts';
import type { ShadeKind } from '../kind.ts';
import { porousLayer, type PorousSheet } from '../porous.ts';

/**
 * A fabric whose scattering was measured on a Klems basis. `readBsdf` in `@fenestra/formats` reads one from a file.
 *
 * @category Fabrics
 */
export interface MeasuredFabric extends PorousSheet {
  /** Its solar and visible matrices. */
  readonly scattering: KlemsData;
  /** Of the fabric as a whole, holes included. */
  readonly infrared: InfraredProperties;
}

export const bsdf: ShadeKind<MeasuredFabric> = {
  label: 'Measured fabric',
  parameters: {},
  madeOf: 'measurement',
  product: 'bsdf',
  create: measuredFabric,
};

/**
 * A measured fabric. Its matrices take the place of any correlation, and a stack that holds one is solved by the matrix
 * method. If one band's matrices are missing, the device carries a warning.
 *
 * **Source.** Klems (1994).
 *
 * @param fabric - The matrices, the long-wave properties, and how heat and air pass it.
 * @category Fabrics
 */
export function measuredFabric(fabric: MeasuredFabric): ShadingDevice {
  const wanted = 'readBsdf in @fenestra/formats gives a whole measured fabric';
  requireObject(fabric, '', wanted);
  const { scattering, infrared } = fabric;
  requireObject(scattering, 'scattering', wanted);
  for (const key of ['thickness', 'conductivity', 'permeability'] as const) requireNumber(fabric[key], key);
  checkInfrared(infrared);
  const missing = (['solar', 'visible'] as const).filter((band) => !scattering[band]);
  return {
    optics: klemsLayer(scattering),
    infrared,
    ...porousLayer(fabric),
    warnings: missing.map((band) => `its file has no ${band} matrices, so the results that depend on them are null`),
  };
}
