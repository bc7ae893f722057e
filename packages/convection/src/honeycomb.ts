import type { CavityCorrelation } from './cavities/correlation.ts';
import { FINITE, LENGTH, NOT_NEGATIVE, refuseMisspelt, requireNumber, requireObject } from './checks.ts';

/**
 * The constants of Shewen and Hollands's fits, for one pair of bounding panes. They are for lengths in m.
 *
 * @category Honeycombs
 */
export interface HoneycombCoefficients {
  /** The factor in {@link honeycombRadiation}. */
  readonly a: number;
  /** The exponent of the spacing there. */
  readonly b: number;
  /** The factor in the aspect ratio's exponent. */
  readonly c: number;
  /** The exponent of the spacing in the aspect ratio's exponent. */
  readonly d: number;
  /** The constant term, in W/m²K. */
  readonly e: number;
  /** γ₁ in {@link honeycombCavity}; by default 2.3e-6. */
  readonly gamma1?: number;
  /** γ₂ in {@link honeycombCavity}; by default 0.488. */
  readonly gamma2?: number;
}

/**
 * The built-in {@link HoneycombCoefficients}, by how many of the two faces beside the honeycomb are coated. An uncoated
 * face has an emissivity of 0.84, and a coated one 0.35.
 *
 * **Source.** Ferguson and Wright (1984), Table 3.1, notes 12 and 13.
 *
 * @category Honeycombs
 */
export const honeycombSets = {
  uncoated: { a: 0.92, b: -0.4097, c: -0.298, d: -0.1526, e: 1.09 },
  'one-coated': { a: 0.3404, b: -0.5448, c: -0.1647, d: -0.2458, e: 0.84 },
  // The paper prints b without its sign, which would make the coefficient negative.
  'both-coated': { a: 0.1631, b: -0.6513, c: -0.1023, d: -0.3285, e: 0.32 },
} as const satisfies Readonly<Record<string, HoneycombCoefficients>>;

/**
 * A slit honeycomb: level strips of thin film across an upright gap, which damp convection and radiation.
 *
 * @category Honeycombs
 */
export interface Slits {
  /** The distance D from one film to the next, in m. */
  readonly spacing: number;
  /** The gap's width w from pane to pane, in m. */
  readonly thickness: number;
  /** The constants of the fits, such as an entry of {@link honeycombSets}. */
  readonly coefficients: HoneycombCoefficients;
}

/**
 * The radiative coefficient across a slit honeycomb. It takes the place of the radiation between the two panes.
 *
 * ```text
 * h_r = a D^b (w / D)^(c D^d) + e − 0.025 / w
 * ```
 *
 * **Range.** An upright gap several times as wide as the spacing, between panes that are opaque to long waves. In a
 * narrow gap the fit can fall below 0.
 *
 * **Source.** Shewen and Hollands (1979), as in Ferguson and Wright (1984), equation 7.47.
 *
 * @param slits - The films' spacing D and the gap's width w in m, and the constants a to e.
 * @returns The coefficient h_r, in W/m²K.
 * @category Honeycombs
 * @example
 * honeycombRadiation({ spacing: 0.01, thickness: 0.065, coefficients: honeycombSets.uncoated }); // 2.67
 */
export function honeycombRadiation(slits: Slits): number {
  requireSlits(slits);
  const { spacing, thickness, coefficients } = slits;
  for (const key of ['a', 'b', 'c', 'd', 'e'] as const) requireNumber(coefficients[key], `coefficients.${key}`, FINITE);
  const { a, b, c, d, e } = coefficients;
  return a * spacing ** b * (thickness / spacing) ** (c * spacing ** d) + e - 0.025 / thickness;
}

/**
 * The correlation for convection in a slit honeycomb, to give to a {@link Cavity}.
 *
 * ```text
 * Nu = 1 + [(γ₁ Ra² / L⁸)^m + (γ₂ Ra^0.2 L^0.4)^m]^(1/m)
 * L  = w / D,  m = −0.386
 * ```
 *
 * Ra is the Rayleigh number on the gap's width w.
 *
 * **Range.** An upright gap. The correlation takes no account of the tilt, and gives no warnings.
 *
 * **Source.** Shewen and Hollands (1979), as in Ferguson and Wright (1984), equation 7.49. The equation was rebuilt
 * from a damaged scan, in the form for shallow cavities, and there is no published result to check it against.
 *
 * @param slits - The films' spacing D and the gap's width w in m, and the constants γ₁ and γ₂.
 * @returns A correlation that gives the Nusselt number Nu.
 * @category Honeycombs
 * @example
 * const slits = { spacing: 0.01, thickness: 0.065, coefficients: honeycombSets.uncoated };
 * honeycombCavity(slits).nusselt({ rayleigh: 1e6, aspectRatio: 15, tilt: 90 }); // 1.37
 */
export function honeycombCavity(slits: Slits): CavityCorrelation {
  requireSlits(slits);
  const { gamma1 = 2.3e-6, gamma2 = 0.488 } = slits.coefficients;
  requireNumber(gamma1, 'coefficients.gamma1', NOT_NEGATIVE);
  requireNumber(gamma2, 'coefficients.gamma2', NOT_NEGATIVE);
  const depth = slits.thickness / slits.spacing;
  const m = -0.386;
  return {
    name: 'honeycomb',
    nusselt(flow) {
      requireObject(flow, 'flow', '{ rayleigh: 1e6 }');
      const { rayleigh } = flow;
      requireNumber(rayleigh, 'rayleigh', NOT_NEGATIVE);
      return (
        1 + ((gamma1 * (rayleigh / depth ** 4) ** 2) ** m + (gamma2 * rayleigh ** 0.2 * depth ** 0.4) ** m) ** (1 / m)
      );
    },
  };
}

function requireSlits(slits: Slits): void {
  requireObject(slits, 'slits', '{ spacing: 0.01, thickness: 0.065, coefficients: honeycombSets.uncoated }');
  requireNumber(slits.spacing, 'spacing', LENGTH);
  requireNumber(slits.thickness, 'thickness', LENGTH);
  requireObject(slits.coefficients, 'coefficients', 'honeycombSets.uncoated');
  refuseMisspelt(slits.coefficients, ['gamma1', 'gamma2']);
}
