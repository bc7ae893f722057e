import type { Direction } from '@fenestra/optics';
import type { Solution } from '@fenestra/thermal-solver';
import { changeCondition, type Condition } from '../conditions.ts';
import { AssemblyError } from '../errors.ts';
import type { Method, Season } from '../methods/method.ts';
import { HeatBalance } from './heat-balance.ts';
import { GlazingOptics, type SolarProperties } from './optics.ts';
import { absorbedAt } from './solar-gain.ts';
import { setUp, type GlazingInput, type Setup } from './system.ts';

/**
 * A glazing system, checked and ready to be rated. It works out only what is asked for.
 *
 * @example
 * const clear = libraryGlass('clear-6mm');
 * new Glazing({ layers: [clear, { type: 'gap', thickness: 0.0127 }, clear] }).uFactor(); // 2.7
 */
export class Glazing {
  /** The system with its defaults filled in. */
  readonly setup: Setup;
  /** Its resistor network. */
  readonly heat: HeatBalance;
  #optics?: GlazingOptics;
  readonly #solved: { season: Season; solar: SolarProperties | null; solution: Solution }[] = [];

  /** @param optics - Those of a system with the same solid layers, method and sun, to save working them out again. */
  constructor(system: GlazingInput, optics?: GlazingOptics) {
    this.setup = setUp(system, optics?.elements);
    this.heat = new HeatBalance(this.setup);
    this.#optics = optics;
  }

  /** The method it is rated by. */
  get method(): Method {
    return this.setup.method;
  }

  /** Its optical results. */
  get optics(): GlazingOptics {
    return (this.#optics ??= new GlazingOptics(this.setup));
  }

  /** The method's condition with the system's changes. */
  condition(season: Season): Condition {
    const condition = this.method.conditions[season];
    if (!condition) throw new AssemblyError(`${this.method.name} has no ${season} condition.`, ['method']);
    return changeCondition(condition, this.setup.conditions[season]);
  }

  /**
   * The network solved for one of the method's conditions.
   *
   * @param solar - What becomes of the condition's sun: by default, the properties for the system's `sun`. `null` leaves it out.
   */
  solve(season: Season, solar?: SolarProperties | null): Solution {
    const condition = this.condition(season);
    const lit = condition.solarIrradiance === 0 ? null : solar === undefined ? this.optics.solar() : solar;
    for (const known of this.#solved) if (known.season === season && known.solar === lit) return known.solution;
    const solution = this.heat.solve(condition, lit ? absorbedAt(lit, condition.solarIrradiance) : undefined);
    if (!lit || lit === this.optics.solar()) this.#solved.push({ season, solar: lit, solution });
    return solution;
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
