import { directionOf, type OpticalProperties, type StackProperties, type SunPosition } from '@fenestra/optics';
import { blame } from '../blame.ts';
import { isList, refuse, requireGlazing } from '../checks.ts';
import type { Glazing } from './glazing.ts';
import { withoutParts, type SolarProperties } from './optics.ts';
import { checkSun } from './system.ts';

/**
 * A glazing's properties for one sun, or for diffuse light.
 *
 * @category Centre-of-glass results
 */
export interface AngleRow {
  /** `null` for diffuse light. */
  readonly sun: SunPosition | null;
  readonly solar: StackProperties | null;
  readonly visible: OpticalProperties | null;
  readonly shgc: number | null;
}

/**
 * A glazing's solar and visible properties and its SHGC, for several positions of the sun.
 *
 * @param glazing - The glazing system.
 * @param suns - Each an altitude and an azimuth, in degrees from the window's normal.
 * @returns One row for each position, and a last one for diffuse light.
 * @category Centre-of-glass results
 * @example
 * const pane = libraryGlass('clear-3mm');
 * const layers = [pane, { type: 'gap', thickness: 0.0127 }, pane];
 * const glazing = new Glazing({ layers });
 * tabulateAngles(glazing, [{ altitude: 60, azimuth: 0 }])[0].shgc; // 0.65
 */
export function tabulateAngles(glazing: Glazing, suns: readonly SunPosition[]): AngleRow[] {
  requireGlazing(glazing);
  if (!isList(suns)) refuse(suns, 'a list such as [{ altitude: 30, azimuth: 0 }]', ['suns']);
  const { optics, method } = glazing;
  const row = (
    sun: SunPosition | null,
    solar: SolarProperties | null,
    visible: OpticalProperties | null,
  ): AngleRow => ({
    sun,
    solar: withoutParts(solar),
    visible,
    shgc: solar && method.solarGain(glazing, solar),
  });
  const beams = suns.map((sun, index) => {
    checkSun(sun, ['suns', index]);
    const direction = blame(['sun'], () => directionOf(sun));
    return row(sun, optics.solarFrom(direction), optics.visibleFrom(direction));
  });
  return [...beams, row(null, optics.solarDiffuse(), optics.visibleDiffuse())];
}
