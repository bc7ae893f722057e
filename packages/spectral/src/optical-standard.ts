import type { Weighting } from './weighting.ts';

/**
 * An illuminant and an observer, as three weightings: the illuminant times each colour-matching function.
 *
 * @category Colour
 */
export interface Tristimulus {
  /** The illuminant times x̄. */
  readonly x: Weighting;
  /** The illuminant times ȳ. */
  readonly y: Weighting;
  /** The illuminant times z̄. */
  readonly z: Weighting;
}

/**
 * The weightings that one standard defines. Where a weighting is absent, a rating does not give that result.
 *
 * @category Optical standards
 */
export interface OpticalStandard {
  /** As reports show it. */
  readonly name: string;
  /** For solar transmittance, reflectance and absorptance. */
  readonly solar?: Weighting;
  /** For visible (light) transmittance and reflectance. */
  readonly visible?: Weighting;
  /** For ultraviolet transmittance. */
  readonly ultraviolet?: Weighting;
  /** For the transmittance weighted by Krochmann's damage factor. */
  readonly krochmann?: Weighting;
  /** For the transmittance weighted by the CIE's damage function. */
  readonly damageWeighted?: Weighting;
  /** For colour coordinates. */
  readonly color?: Tristimulus;
  /** Whether the standard asks for the general colour rendering index of the transmitted light. */
  readonly colorRendering?: boolean;
}
