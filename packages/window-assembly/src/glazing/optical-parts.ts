import { honeycombLayer, type OpticalLayer } from '@fenestra/optics';
import type { Construction } from './construction.ts';
import type { OpticalPart } from './element.ts';

/** An optical layer, and the solid layer that its absorbed sun heats. */
export interface PlacedPart extends OpticalPart {
  readonly solid: number;
}

/** The optical stack from outdoors in. A honeycomb absorbs nothing, so it may count with either neighbour. */
export function opticalParts({ elements, gaps }: Construction): PlacedPart[] {
  const parts: PlacedPart[] = [];
  elements.forEach((element, solid) => {
    for (const { layer, part } of element.optics()) parts.push({ layer, part, solid });
    const gap = gaps.at(solid);
    if (gap?.honeycomb)
      parts.push({
        layer: honeycombLayer(gap.thickness / gap.honeycomb.spacing, gap.honeycomb.film),
        part: 'back',
        solid,
      });
  });
  return parts;
}

/** An opaque surface that reflects the same share at every angle and wavelength, as VISION's room does. */
export function greyWall(reflectance: number): OpticalLayer {
  return {
    data: null,
    sample({ wavelengths }) {
      const none = new Float64Array(wavelengths.length);
      const samples = { transmittance: none, reflectanceFront: none.map(() => reflectance), reflectanceBack: none };
      return { kind: 'specular', isotropic: true, specular: () => samples };
    },
  };
}
