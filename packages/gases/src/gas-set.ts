import type { Gas } from './gas.ts';
import type { MixingRule } from './mixture.ts';

/**
 * The gases of one standard or program, with its rule for mixing them.
 *
 * @category Gas data
 */
export interface GasSet {
  /** The standard or program that the data comes from. */
  readonly name: string;
  /** The pure gases, by names in lower case such as `argon`. */
  readonly gases: Readonly<Record<string, Gas>>;
  /** The rule to pass to {@link mixture}. */
  readonly mix: MixingRule;
}
