import { checkOpticalData, isSpectral, mapBands, type InfraredProperties, type OpticalData } from '@fenestra/optics';
import { checkMaterial, type ShadeMaterial, type ShadingDevice } from './device.ts';
import { ShadeError } from './errors.ts';
import type { ShadeWords } from './kind.ts';
import { checkParameter, withDefaults, type ShadeParameter } from './parameters.ts';
import { porousLayer } from './porous.ts';
import { flatLayer, type SheetModel } from './sheet.ts';

/**
 * A sheet with holes.
 *
 * @category Fabrics
 */
export interface Fabric {
  /** Its totals at normal incidence, the light through the holes included. */
  readonly material: ShadeMaterial;
  /** The holes' share of its area; by default 0. */
  readonly openness?: number;
  /** Of a screen, in m. The models need only the openness; this is kept for exports. */
  readonly wireSpacing?: number;
}

export const OPENNESS = {
  label: 'Openness',
  quantity: 'fraction',
  from: 0,
  to: 1,
  default: 0,
  description: 'The holes’ share of the area.',
} as const satisfies ShadeParameter;

export function describeFabric({ openness = 0 }: Fabric): ShadeWords {
  return { details: `${Math.round(1000 * openness) / 10}% open` };
}

/** What one kind of fabric is like. */
interface Weave {
  readonly model: (openness: number) => SheetModel;
  /** Its yarn, unless the material says otherwise (Kotey, Wright and Collins 2008). */
  readonly yarn: { readonly emissivity: number; readonly transmittance: number };
}

/** In W/mK: typical of woven polyester and glass fibre. */
const YARN_CONDUCTIVITY = 0.15;

export function flatFabric(fabric: Fabric, { model, yarn }: Weave): ShadingDevice {
  const { material, openness } = withDefaults({ openness: OPENNESS }, fabric);
  checkMaterial(material);
  checkOpenness(openness, material.optics);
  const { thickness = 0, conductivity = YARN_CONDUCTIVITY } = material;
  const solid: InfraredProperties = material.infrared ?? {
    transmittance: yarn.transmittance,
    emissivityFront: yarn.emissivity,
    emissivityBack: yarn.emissivity,
  };
  return {
    optics: flatLayer(material.optics, model(openness)),
    infrared: {
      transmittance: openness + (1 - openness) * solid.transmittance,
      emissivityFront: (1 - openness) * solid.emissivityFront,
      emissivityBack: (1 - openness) * solid.emissivityBack,
    },
    ...porousLayer({ thickness, conductivity, permeability: openness }),
    warnings: [],
  };
}

/**
 * The totals of a fabric, from the data of its yarn or of the sheet before it was perforated.
 *
 * ```text
 * τ = A + (1 − A)·τ_solid        ρ = (1 − A)·ρ_solid
 * ```
 *
 * @param solid - The yarn's or the sheet's data at normal incidence.
 * @param openness - A, the holes' share of the area, from 0 to 1.
 * @category Materials
 * @example
 * withHoles({ solar: { transmittance: 0, reflectanceFront: 0.6, reflectanceBack: 0.6 } }, 0.1).solar.reflectanceFront; // 0.54
 */
export function withHoles(solid: OpticalData, openness: number): OpticalData {
  checkOpticalData(solid);
  checkParameter('openness', OPENNESS, openness);
  const passed = (share: number): number => openness + (1 - openness) * share;
  const reflected = (share: number): number => (1 - openness) * share;
  if (isSpectral(solid)) {
    return {
      wavelengths: solid.wavelengths,
      transmittance: Array.from(solid.transmittance, passed),
      reflectanceFront: Array.from(solid.reflectanceFront, reflected),
      reflectanceBack: Array.from(solid.reflectanceBack, reflected),
    };
  }
  return mapBands(solid, (band) => ({
    transmittance: passed(band.transmittance),
    reflectanceFront: reflected(band.reflectanceFront),
    reflectanceBack: reflected(band.reflectanceBack),
  }));
}

function checkOpenness(openness: number, data: OpticalData): void {
  const transmittances = isSpectral(data)
    ? { mean: meanOf(Array.from(data.transmittance).filter((_, at) => data.wavelengths[at] <= 2.5)) }
    : { solar: data.solar?.transmittance, visible: data.visible?.transmittance };
  for (const [band, transmittance = 1] of Object.entries<number | undefined>(transmittances)) {
    if (openness <= transmittance + 1e-9) continue;
    throw new ShadeError(
      'openness',
      `the openness of ${Number(openness.toPrecision(3))} is above the material's ${band} transmittance of ${Number(transmittance.toPrecision(3))}; the transmittance is the fabric's total, so it includes the light through the holes.`,
    );
  }
}

function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
