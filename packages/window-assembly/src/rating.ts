import { isGiven, isList, refuse, requireAssembly, requireDesign } from './checks.ts';
import { rateCenter } from './glazing/center-rating.ts';
import type { CenterRating } from './glazing/results.ts';
import { centerWarnings } from './glazing/warnings.ts';
import { assemble, type Assembly, type DesignInput } from './window/product.ts';
import { rateWindow, type WindowRating } from './window/window-rating.ts';

/** Every result for a design, in SI. */
export interface Rating {
  readonly name: string | null;
  readonly method: string;
  readonly warnings: readonly string[];
  readonly center: CenterRating;
  /** `null` for a design without a `window`. */
  readonly window: WindowRating | null;
}

/**
 * Works out every result for a design. For only a few of them, {@link Glazing} is quicker.
 *
 * @param assembly - The design put together, if the caller has that already.
 */
export function rate(design: DesignInput, assembly: Assembly = assemble(design)): Rating {
  const warnings = designWarnings(design, assembly);
  const { glazing } = assembly;
  return {
    name: design.name ?? null,
    method: glazing.method.name,
    warnings,
    center: rateCenter(glazing),
    window: rateWindow(assembly),
  };
}

/** All that a user should know about a design's results, each thing once. */
export function designWarnings(design: DesignInput, assembly: Assembly): string[] {
  requireDesign(design);
  requireAssembly(assembly);
  if (isGiven(design.warnings) && !isList(design.warnings)) refuse(design.warnings, 'a list of texts', ['warnings']);
  const { glazing, units, warnings } = assembly;
  const glazings = new Set([glazing, ...units.flatMap(({ sashes }) => sashes.map((sash) => sash.glazing))]);
  return [...new Set([...(design.warnings ?? []), ...[...glazings].flatMap(centerWarnings), ...warnings])];
}
