import type { Direction } from '@fenestra/optics';
import type { Solution } from '@fenestra/thermal-solver';
import type { Condition, Season } from '../conditions.ts';
import type { Construction } from '../glazing/construction.ts';
import type { Layer } from '../glazing/layers.ts';
import type { Models } from '../glazing/models.ts';
import type { SolarProperties } from '../glazing/optics.ts';
import type { GlazingPhysics } from '../glazing/physics.ts';
import type { CenterRating } from '../glazing/results.ts';

/**
 * A choice of data, correlations and conditions for the one solver. To change one choice, spread it:
 * `{ ...nfrc, integration: 'complete' }`.
 */
export interface Method extends Models {
  readonly uFactor: (solution: Solution, condition: Condition) => number;
  readonly solarGain: SolarGainRule;
  /** The SHGC of the reference glass, whose shading coefficient is 1. */
  readonly referenceShgc: number;
  /** For a method whose shading coefficient is not simply SHGC over that. */
  readonly shadingCoefficient?: (glazing: RatedGlazing) => number | null;
  /** Says why the method cannot rate a layer, or gives `null`. */
  readonly refusal?: (layer: Layer) => string | null;
  /** Says how a layer is outside the method's scope, or gives `null`. */
  readonly caution?: (layer: Layer) => string | null;
  /** Says how a glazing's setting or conditions are outside the method's scope. */
  readonly warnings?: (glazing: RatedGlazing) => string[];
  /** The results that only this method gives. */
  readonly ownResults?: (
    glazing: RatedGlazing,
    center: CenterRating,
  ) => Pick<CenterRating, 'declared' | 'cosinePolynomials'>;
}

/** How a method finds a glazing's SHGC from its solar properties. */
export type SolarGainRule = (glazing: RatedGlazing, solar: SolarProperties) => number;

/** A checked system with its defaults filled in. */
export interface Setup extends Construction {
  readonly method: Method;
}

/** What a method's rules are given. It has every member of {@link Glazing}, so either type may stand for the other. */
export interface RatedGlazing extends GlazingPhysics {
  readonly setup: Setup;
  readonly method: Method;
  uFactor(season?: Season): number;
  shgc(direction?: Direction): number | null;
  shadingCoefficient(): number | null;
  visibleTransmittance(): number | null;
}
