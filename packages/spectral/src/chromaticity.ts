import type { Tristimulus } from './optical-standard.ts';
import { valuesAt } from './spectrum.ts';

/**
 * CIE tristimulus values, scaled so that the illuminant has Y = 1.
 *
 * @category Colour
 */
export interface Xyz {
  readonly X: number;
  /** The share of the light that is transmitted or reflected, as the observer sees it. */
  readonly Y: number;
  readonly Z: number;
}

/**
 * Where a colour lies between white and the edge of the chromaticity diagram.
 *
 * @category Colour
 */
export interface Hue {
  /** In µm; `null` for a purple or a neutral colour. */
  readonly dominantWavelength: number | null;
  /** In µm; given only for a purple, which has no dominant wavelength. */
  readonly complementaryWavelength: number | null;
  /** Excitation purity, from 0 (neutral) to 1. */
  readonly purity: number;
}

interface Point {
  readonly x: number;
  readonly y: number;
}

/** Beyond these wavelengths the locus stands still or turns back, and four-digit tables give only noise. */
const LOCUS_WAVELENGTHS = /* @__PURE__ */ Array.from({ length: 63 }, (_, index) => (390 + 5 * index) / 1000);

const NEUTRAL: Hue = { dominantWavelength: null, complementaryWavelength: null, purity: 0 };

/** Dominant or complementary wavelength and excitation purity (Finlayson et al. 1993, section 7.5.2). */
export function hueOf(sample: Xyz, white: Xyz, observer: Tristimulus): Hue {
  const origin = chromaticity(white);
  const point = chromaticity(sample);
  const ray = { x: point.x - origin.x, y: point.y - origin.y };
  if (!(Math.hypot(ray.x, ray.y) > 1e-9)) return NEUTRAL;

  const locus = locusOf(observer);
  let complementaryWavelength: number | null = null;
  for (let index = 1; index < locus.length; index++) {
    const { alongRay, alongEdge } = crossing(origin, ray, locus[index - 1], locus[index]);
    if (!(alongEdge >= 0 && alongEdge <= 1)) continue;
    const wavelength = (1 - alongEdge) * LOCUS_WAVELENGTHS[index - 1] + alongEdge * LOCUS_WAVELENGTHS[index];
    if (alongRay > 0) return { dominantWavelength: wavelength, complementaryWavelength: null, purity: 1 / alongRay };
    complementaryWavelength = wavelength;
  }
  const purples = crossing(origin, ray, locus[0], locus[locus.length - 1]);
  return { dominantWavelength: null, complementaryWavelength, purity: 1 / purples.alongRay };
}

/** Every rating has two colours, and the locus is most of their work. */
const loci = /* @__PURE__ */ new WeakMap<Tristimulus, readonly Point[]>();

function locusOf(observer: Tristimulus): readonly Point[] {
  const known = loci.get(observer);
  if (known) return known;
  const [X, Y, Z] = [observer.x, observer.y, observer.z].map((weighting) =>
    valuesAt(weighting.detector ?? weighting.source, LOCUS_WAVELENGTHS),
  );
  const locus = LOCUS_WAVELENGTHS.map((_, index) => chromaticity({ X: X[index], Y: Y[index], Z: Z[index] }));
  loci.set(observer, locus);
  return locus;
}

function chromaticity({ X, Y, Z }: Xyz): Point {
  return { x: X / (X + Y + Z), y: Y / (X + Y + Z) };
}

function crossing(origin: Point, ray: Point, from: Point, to: Point): { alongRay: number; alongEdge: number } {
  const edge = { x: to.x - from.x, y: to.y - from.y };
  const offset = { x: from.x - origin.x, y: from.y - origin.y };
  const determinant = ray.x * edge.y - ray.y * edge.x;
  return {
    alongRay: (offset.x * edge.y - offset.y * edge.x) / determinant,
    alongEdge: (offset.x * ray.y - offset.y * ray.x) / determinant,
  };
}
