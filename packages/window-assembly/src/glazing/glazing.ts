import type { Direction } from '@fenestra/optics';
import type { Season } from '../conditions.ts';
import type { Method, RatedGlazing, Setup } from '../methods/method.ts';
import type { GlazingOptics } from './optics.ts';
import { GlazingPhysics } from './physics.ts';
import { setUp, type GlazingInput } from './system.ts';

/**
 * A glazing system, checked and ready to be rated at the centre of glass. It works out only what is asked for, and
 * keeps what it has worked out, so it suits loops over many designs.
 *
 * @category Main calls
 * @example
 * const pane = libraryGlass('clear-3mm');
 * const layers = [pane, { type: 'gap', thickness: 0.0127 }, pane];
 * const glazing = new Glazing({ layers });
 * glazing.uFactor(); // 2.73 W/m²K
 * glazing.shgc(); // 0.77
 * glazing.shgc(directionOf({ altitude: 60, azimuth: 0 })); // 0.65
 * glazing.visibleTransmittance(); // 0.81
 */
export class Glazing extends GlazingPhysics implements RatedGlazing {
  /** The system with its defaults filled in. */
  readonly setup: Setup;

  /**
   * @param system - The layers from outdoors in, and any method, size and conditions, all in SI.
   * @param optics - The `optics` of a glazing with the same solid layers, method and sun, to save working them out
   *   again.
   */
  constructor(system: GlazingInput, optics?: GlazingOptics) {
    const setup = setUp(system, optics);
    super(setup, optics);
    this.setup = setup;
  }

  /** The method it is rated by. */
  get method(): Method {
    return this.setup.method;
  }

  /**
   * The centre-of-glass U-factor, in W/m²K.
   *
   * @param season - Which of the method's conditions to take. Ratings use `winter`.
   */
  uFactor(season: Season = 'winter'): number {
    return this.method.uFactor(this.solve(season), this.condition(season));
  }

  /**
   * The centre-of-glass solar heat gain coefficient in the summer condition, or `null` if a layer has no solar data.
   *
   * @param direction - Towards the sun, from {@link directionOf}. By default it is the system's `sun`.
   */
  shgc(direction?: Direction): number | null {
    const solar = direction ? this.optics.solarFrom(direction) : this.optics.solar();
    return solar && this.method.solarGain(this, solar);
  }

  /**
   * The centre-of-glass shading coefficient, which is the solar gain as a share of that through the method's reference
   * glass. It is `null` if a layer has no solar data.
   */
  shadingCoefficient(): number | null {
    if (this.method.shadingCoefficient) return this.method.shadingCoefficient(this);
    const shgc = this.shgc();
    return shgc === null ? null : shgc / this.method.referenceShgc;
  }

  /** The centre-of-glass visible transmittance for the system's `sun`, or `null` if a layer has no visible data. */
  visibleTransmittance(): number | null {
    return this.optics.visible()?.transmittance ?? null;
  }
}
