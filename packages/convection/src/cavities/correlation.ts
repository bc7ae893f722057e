import { NOT_NEGATIVE, POSITIVE, requireNumber, requireObject, TILT } from '../checks.ts';

/**
 * The state of a closed cavity, in the dimensionless groups that a correlation takes.
 *
 * @category Cavity correlations
 */
export interface CavityFlow {
  /** The Rayleigh number Ra, on the cavity's width from face to face. */
  readonly rayleigh: number;
  /** The aspect ratio A: the cavity's height over its width. */
  readonly aspectRatio: number;
  /** In degrees: 0 is level and heated from below, 90 upright, 180 level and heated from above. */
  readonly tilt: number;
}

/**
 * A model of natural convection across a closed cavity, at any tilt. Give one to a {@link Cavity}, or to a method of
 * `@fenestra/window-assembly`. {@link atAnyTilt} helps to write your own.
 *
 * @category Cavity correlations
 */
export interface CavityCorrelation {
  /** What warnings call it. */
  readonly name: string;
  /** The Nusselt number Nu: the heat flow over that of conduction alone, and so at least 1. */
  nusselt(flow: CavityFlow): number;
  /** Says which limit of the correlation a flow is beyond, or gives `null`. */
  outOfRange?(flow: CavityFlow): string | null;
}

/** The aspect ratio is left to the formulas that use it. */
export function requireFlow(flow: Pick<CavityFlow, 'rayleigh' | 'tilt'>): void {
  requireObject(flow, 'flow', '{ rayleigh: 1e4, aspectRatio: 80, tilt: 90 }');
  requireNumber(flow.rayleigh, 'rayleigh', NOT_NEGATIVE);
  requireNumber(flow.tilt, 'tilt', TILT);
}

/** Words for a Rayleigh number over a limit, or `null`. */
export function rayleighAbove(rayleigh: number, limit: number): string | null {
  return rayleigh > limit
    ? `its Rayleigh number is ${rayleigh.toExponential(1)}, above ${limit.toExponential(0)}`
    : null;
}

/** Words for an aspect ratio under a limit, or `null`. Below Ra = 1000 the gas conducts, whatever the shape. */
export function aspectBelow({ rayleigh, aspectRatio }: CavityFlow, limit: number): string | null {
  requireNumber(aspectRatio, 'aspectRatio', POSITIVE);
  return rayleigh > 1000 && aspectRatio < limit
    ? `its height is ${aspectRatio.toFixed(1)} times its width, below ${limit}`
    : null;
}
