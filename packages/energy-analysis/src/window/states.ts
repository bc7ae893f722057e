import {
  AssemblyError,
  cutOff,
  Glazing,
  isShade,
  withoutShades,
  withParameters,
  type Direction,
  type Layer,
} from '@fenestra/window-assembly';
import { AngularOptics } from './angular-optics.ts';

/**
 * Where a window's shades are.
 *
 * @category Time steps
 */
export interface ShadePosition {
  /** Whether they cover the window; by default they do. */
  readonly drawn?: boolean;
  /** Turns slats to the cut-off angle for a beam from this direction. */
  readonly cutoffFor?: Direction;
}

/** A glazing with its shades in one position. */
export interface GlazingState {
  readonly glazing: Glazing;
  readonly optics: AngularOptics;
}

/** The states of one glazing, each prepared when first needed and then shared by all orientations. */
export class GlazingStates {
  readonly #glazing: Glazing;
  readonly #states = new Map<string, GlazingState>();

  constructor(glazing: Glazing) {
    this.#glazing = glazing;
  }

  at({ drawn = true, cutoffFor }: ShadePosition): GlazingState {
    const { setup } = this.#glazing;
    if (!drawn && setup.elements.some(({ shade }) => shade))
      return this.#state('withdrawn', () => this.#with(withoutShades(setup)));
    if (!cutoffFor) return this.#state('', () => this.#glazing);
    const settings = setup.layers.map((layer) => (isShade(layer) ? cutOff(layer, cutoffFor) : null));
    if (!settings.some(Boolean)) return this.#state('', () => this.#glazing);
    const turned = (layer: Layer, at: number): Layer =>
      isShade(layer) && settings[at] ? withParameters(layer, settings[at]) : layer;
    return this.#state(JSON.stringify(settings), () => this.#with(setup.layers.map(turned)));
  }

  #with(layers: readonly Layer[]): Glazing {
    if (layers.length === 0)
      throw new AssemblyError('the shades cannot be withdrawn, because there is no pane.', ['energy', 'control']);
    return new Glazing({ ...this.#glazing.setup, layers });
  }

  #state(key: string, create: () => Glazing): GlazingState {
    const known = this.#states.get(key);
    if (known) return known;
    const glazing = create();
    const state = { glazing, optics: new AngularOptics(glazing) };
    this.#states.set(key, state);
    return state;
  }
}
