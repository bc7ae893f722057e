import { gaussLegendre } from '@fenestra/spectral';

/** Cosines of incidence and their weights in a hemispherical average (Finlayson et al. 1993, equation 7.3). */
export type HemisphereRule = readonly { readonly cosine: number; readonly weight: number }[];

/** The converged integral: ten Gauss points in the cosine. */
export const gaussHemisphere: HemisphereRule = /* @__PURE__ */ inCosine(10);

function inCosine(count: number): HemisphereRule {
  return gaussLegendre(count).map(({ position, weight }) => ({ cosine: position, weight: 2 * position * weight }));
}

/** WINDOW 4.0's trapezoid rule in steps of 10°. Its weights sum to 0.990, and so do the results. */
export function tenDegreeHemisphere(): HemisphereRule {
  const step = Math.PI / 18;
  return Array.from({ length: 8 }, (_, index) => ({
    cosine: Math.cos((index + 1) * step),
    weight: step * Math.sin(2 * (index + 1) * step),
  }));
}
