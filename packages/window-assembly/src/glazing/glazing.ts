import type { Direction } from '@fenestra/optics';
import type { Season } from '../conditions.ts';
import type { Method, RatedGlazing, Setup } from '../methods/method.ts';
import type { GlazingOptics } from './optics.ts';
import { GlazingPhysics } from './physics.ts';
import { setUp, type GlazingInput } from './system.ts';

/**
 * A glazing system, checked and ready to be rated. It works out only what is asked for.
 *
 * @example
 * const clear = libraryGlass('clear-6mm');
 * new Glazing({ layers: [clear, { type: 'gap', thickness: 0.0127 }, clear] }).uFactor(); // 2.7
 */
export class Glazing extends GlazingPhysics implements RatedGlazing {
  /** The system with its defaults filled in. */
  readonly setup: Setup;

  /** @param optics - Those of a system with the same solid layers, method and sun, to save working them out again. */
  constructor(system: GlazingInput, optics?: GlazingOptics) {
    const setup = setUp(system, optics);
    super(setup, optics);
    this.setup = setup;
  }

  /** The method it is rated by. */
  get method(): Method {
    return this.setup.method;
  }

  /** The centre-of-glass U-factor, in W/m²K. */
  uFactor(season: Season = 'winter'): number {
    return this.method.uFactor(this.solve(season), this.condition(season));
  }

  /** The centre-of-glass solar heat gain coefficient, for the system's `sun` or another direction. */
  shgc(direction?: Direction): number | null {
    const solar = direction ? this.optics.solarFrom(direction) : this.optics.solar();
    return solar && this.method.solarGain(this, solar);
  }

  /** The centre-of-glass shading coefficient. */
  shadingCoefficient(): number | null {
    if (this.method.shadingCoefficient) return this.method.shadingCoefficient(this);
    const shgc = this.shgc();
    return shgc === null ? null : shgc / this.method.referenceShgc;
  }

  /** The centre-of-glass visible transmittance, for the system's `sun`. */
  visibleTransmittance(): number | null {
    return this.optics.visible()?.transmittance ?? null;
  }
}
