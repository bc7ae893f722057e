import type { OpticalProperties } from '@fenestra/optics';
import type { ShadeMaterial } from './device.ts';

/**
 * A generic material, with round figures typical of its kind: not any maker's measurement.
 *
 * @category Materials
 */
export interface LibraryMaterial {
  /** The `type` of shade that it is usually made into. */
  readonly use: 'venetian' | 'roller' | 'screen' | 'drape';
  readonly material: ShadeMaterial;
  /** The holes' share of the area. */
  readonly openness: number;
}

/** Transmittance and reflectance, which is the same on both faces. */
type Totals = readonly [transmittance: number, reflectance: number];

const band = ([transmittance, reflectance]: Totals): OpticalProperties => ({
  transmittance,
  reflectanceFront: reflectance,
  reflectanceBack: reflectance,
});

function generic(
  use: LibraryMaterial['use'],
  values: { solar: Totals; visible: Totals; openness?: number } & Omit<ShadeMaterial, 'optics'>,
): LibraryMaterial {
  const { solar, visible, openness = 0, ...rest } = values;
  return { use, openness, material: { optics: { solar: band(solar), visible: band(visible) }, ...rest } };
}

/**
 * The built-in slat, fabric and screen materials, by the names that design files use. They are generic: round figures
 * typical of their kind. An entry is a whole {@link Fabric}, and its `material` serves for slats.
 *
 * @category Materials
 */
export const shadeLibrary: Readonly<Record<string, LibraryMaterial>> = {
  'white-slat': generic('venetian', { solar: [0, 0.7], visible: [0, 0.75] }),
  'grey-slat': generic('venetian', { solar: [0, 0.4], visible: [0, 0.4] }),
  'dark-slat': generic('venetian', { solar: [0, 0.1], visible: [0, 0.08] }),
  'translucent-slat': generic('venetian', { solar: [0.2, 0.6], visible: [0.15, 0.7], conductivity: 0.2 }),
  'white-roller': generic('roller', { solar: [0.2, 0.65], visible: [0.17, 0.75], openness: 0.05 }),
  'grey-roller': generic('roller', { solar: [0.1, 0.35], visible: [0.08, 0.35], openness: 0.03 }),
  'dark-roller': generic('roller', { solar: [0.06, 0.08], visible: [0.06, 0.06], openness: 0.05 }),
  'blackout-roller': generic('roller', {
    solar: [0, 0.7],
    visible: [0, 0.8],
    infrared: { transmittance: 0, emissivityFront: 0.9, emissivityBack: 0.9 },
  }),
  'sheer-drape': generic('drape', { solar: [0.7, 0.25], visible: [0.7, 0.28], openness: 0.45 }),
  'light-drape': generic('drape', { solar: [0.25, 0.6], visible: [0.22, 0.65], openness: 0.02 }),
  'dark-drape': generic('drape', { solar: [0.05, 0.15], visible: [0.02, 0.08], openness: 0.01 }),
  'charcoal-screen': generic('screen', { solar: [0.66, 0.03], visible: [0.66, 0.02], openness: 0.65 }),
  'steel-screen': generic('screen', {
    solar: [0.7, 0.12],
    visible: [0.7, 0.11],
    openness: 0.65,
    infrared: { transmittance: 0.19, emissivityFront: 0.32, emissivityBack: 0.32 },
  }),
};
