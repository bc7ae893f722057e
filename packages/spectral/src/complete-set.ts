import { gaussLegendre } from './gauss-legendre.ts';
import { normalise, type Quadrature } from './quadrature.ts';
import { mergeWavelengths, valuesAt, SAME_WAVELENGTH, type Curve } from './spectrum.ts';

const POINTS = /* @__PURE__ */ gaussLegendre(5);

/** A formula is integrated in pieces no wider than this share of their wavelength: then only rounding is left. */
const WIDEST_PIECE = 0.02;

interface Panels {
  readonly factors: readonly Curve[];
  readonly data: readonly ArrayLike<number>[];
  readonly minimum: number;
  readonly maximum: number;
}

/**
 * Wright's (1998) complete wavelength set. Between neighbours in the union of all wavelengths every table is linear,
 * so each panel's integral (his equations 6, 21 and 24) is exact, and linear in the property's two end values.
 * Panels are integrated in a local variable: his printed differences of λ³ and λ⁴ lose digits.
 */
export function completeSet({ factors, data, minimum, maximum }: Panels): Quadrature {
  const tables = factors.flatMap((factor) => (typeof factor === 'function' ? [] : [factor.wavelengths]));
  const inside = mergeWavelengths([...tables, ...data]).filter(
    (wavelength) => wavelength > minimum + SAME_WAVELENGTH && wavelength < maximum - SAME_WAVELENGTH,
  );
  const wavelengths = [minimum, ...inside, maximum];

  const isLinear = tables.length === factors.length;
  const pieces = wavelengths
    .slice(0, -1)
    .map((from, panel) => (isLinear ? 1 : Math.ceil((wavelengths[panel + 1] - from) / (WIDEST_PIECE * from))));
  // The points are visited twice and not kept: as objects, those of a fine spectrum would outlive the young heap.
  const forEachPoint = (visit: (point: number, panel: number, share: number, width: number) => void): void => {
    let point = 0;
    pieces.forEach((count, panel) => {
      const width = (wavelengths[panel + 1] - wavelengths[panel]) / count;
      for (let piece = 0; piece < count; piece++)
        for (const { position, weight } of POINTS) visit(point++, panel, (piece + position) / count, weight * width);
    });
  };
  const positions = new Float64Array(POINTS.length * pieces.reduce((sum, count) => sum + count, 0));
  forEachPoint((point, panel, share) => {
    positions[point] = (1 - share) * wavelengths[panel] + share * wavelengths[panel + 1];
  });
  const values = factors.map((factor) => valuesAt(factor, positions));
  const weights = wavelengths.map(() => 0);
  forEachPoint((point, panel, share, width) => {
    let product = width;
    for (const factor of values) product *= factor[point];
    weights[panel] += (1 - share) * product;
    weights[panel + 1] += share * product;
  });
  return normalise(wavelengths, weights);
}
