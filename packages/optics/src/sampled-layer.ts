import type { Direction } from './direction.ts';
import type { KlemsBasis } from './klems/basis.ts';
import type { Samples } from './properties.ts';

/** A layer at the wavelengths of one grid. */
export type SampledLayer = SpecularSample | ScatteringSample | MatrixSample;

/** A layer that does not scatter, at the wavelengths of one grid. */
export interface SpecularSample {
  readonly kind: 'specular';
  /** Whether only the angle of incidence matters, and not the bearing. */
  readonly isotropic: boolean;
  specular(direction: Direction): Samples;
}

/** Values for light that arrives at the front, and at the back. */
export interface Sides<Value> {
  readonly front: Value;
  readonly back: Value;
}

/** The shares that pass a layer and that come back from it, at each wavelength. */
export interface Split {
  readonly transmitted: Float64Array;
  readonly reflected: Float64Array;
}

/** What becomes of a beam. */
export interface BeamSplit {
  readonly unscattered: Split;
  readonly scattered: Split;
}

/** A layer that scatters evenly, at the wavelengths of one grid (Wright and Kotey 2006). */
export interface ScatteringSample {
  readonly kind: 'scattering';
  /** Whether only the angle of incidence matters, and not the bearing. */
  readonly isotropic: boolean;
  /** The back is lit from the mirror image of the direction: by the beam that a pane behind reflects. */
  beam(direction: Direction): Sides<BeamSplit>;
  readonly diffuse: Sides<Split>;
}

/**
 * Where the light on one side goes. Entry `incident · patches + outgoing` is the share of the power in one patch that
 * leaves in the other: the BSDF times the outgoing patch's projected solid angle.
 */
export interface PatchShares {
  readonly transmitted: Float64Array;
  readonly reflected: Float64Array;
}

/** A measured layer at the wavelengths of one grid. */
export interface MatrixSample {
  readonly kind: 'matrix';
  readonly basis: KlemsBasis;
  /** One for each wavelength; wavelengths that are alike share the same object. */
  readonly matrices: readonly Sides<PatchShares>[];
}
