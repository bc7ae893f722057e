import { SpectrumError } from './errors.ts';
import { checkSpectrum, requireMicrometres, valuesAt, type Spectrum } from './spectrum.ts';
import { CIE_TEST_COLORS } from './tables/cie-test-colors.ts';
import { CIE_1931_X, CIE_1931_Y, CIE_1931_Z, CIE_D65 } from './tables/cie.ts';

/** CIE 1960 chromaticity, and luminance. */
interface Uvy {
  readonly u: number;
  readonly v: number;
  readonly Y: number;
}

/** EN 410 sums from 380 to 780 nm in steps of 10 nm. */
const atSteps = (curve: Spectrum): Float64Array => valuesAt(curve, CIE_1931_X.wavelengths);

/**
 * The general colour rendering index Ra of daylight that has passed through a glazing. It is 100 for a glazing that
 * changes no colour. Eight test colours are lit by illuminant D65, once directly and once through the glazing. After a
 * von Kries correction for the eye's adaptation, the shift ΔE of each is measured in the CIE 1964 U\*V\*W\* space:
 *
 * ```text
 * Ra = (1/8)·Σ (100 − 4.6·ΔE)
 * ```
 *
 * **Range.** The sums run from 0.38 to 0.78 µm in steps of 10 nm. It throws a {@link SpectrumError} if no light passes.
 *
 * **Source.** EN 410 (prEN 410:1998), after CIE 13.3.
 *
 * @param transmittance - From 0 to 1, at wavelengths in µm.
 * @returns Ra, not rounded.
 * @category Main calls
 * @example
 * colorRenderingIndex({ wavelengths: [0.38, 0.78], values: [0.5, 0.5] }); // 100
 */
export function colorRenderingIndex(transmittance: Spectrum): number {
  checkSpectrum(transmittance);
  requireMicrometres(transmittance, 0.78);
  const daylight = atSteps(CIE_D65);
  const reference = illuminate(daylight);
  const test = illuminate(times(daylight, transmittance));
  if (!(test.white.Y > 0)) {
    throw new SpectrumError('A colour rendering index needs light, but none is transmitted from 0.38 to 0.78 µm.');
  }
  const indices = test.samples.map((sample, index) => {
    const seen = uvwOf(adapt(sample, test.white, reference.white), reference.white);
    const ideal = uvwOf(reference.samples[index], reference.white);
    return 100 - 4.6 * Math.hypot(seen.U - ideal.U, seen.V - ideal.V, seen.W - ideal.W);
  });
  return indices.reduce((sum, index) => sum + index) / indices.length;
}

/** The light's own colour, and the test colours under it with Y in per cent of the light's. */
function illuminate(light: Float64Array): { white: Uvy; samples: Uvy[] } {
  const white = uvyOf(light);
  const samples = CIE_TEST_COLORS.map((reflectance) => uvyOf(times(light, reflectance)));
  return { white, samples: samples.map((sample) => ({ ...sample, Y: (100 * sample.Y) / white.Y })) };
}

function uvyOf(light: Float64Array): Uvy {
  const [X, Y, Z] = [CIE_1931_X, CIE_1931_Y, CIE_1931_Z].map((response) =>
    times(light, response).reduce((sum, value) => sum + value),
  );
  const denominator = X + 15 * Y + 3 * Z;
  return { u: (4 * X) / denominator, v: (6 * Y) / denominator, Y };
}

function times(light: Float64Array, factor: Spectrum): Float64Array {
  return atSteps(factor).map((value, index) => value * light[index]);
}

/** The von Kries shift of a colour seen under one white to the eye adapted to another. */
function adapt(sample: Uvy, from: Uvy, to: Uvy): Uvy {
  const cOf = ({ u, v }: Uvy): number => (4 - u - 10 * v) / v;
  const dOf = ({ u, v }: Uvy): number => (1.708 * v + 0.404 - 1.481 * u) / v;
  const c = (cOf(sample) * cOf(to)) / cOf(from);
  const d = (dOf(sample) * dOf(to)) / dOf(from);
  // Back from c and d to u and v; multiplied out, this has the constants 10.872, 16.518 and 5.520 of CIE 13.3.
  const denominator = 1.481 * (10 + c) + 1.708 - d;
  const v = (4 * 1.481 - 0.404) / denominator;
  return { u: 4 - (10 + c) * v, v, Y: sample.Y };
}

/** CIE 1964 U\*V\*W\*. */
function uvwOf({ u, v, Y }: Uvy, white: Uvy): { U: number; V: number; W: number } {
  const W = 25 * Math.cbrt(Y) - 17;
  return { U: 13 * W * (u - white.u), V: 13 * W * (v - white.v), W };
}
