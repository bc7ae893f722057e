import { directionOf, type OpticalProperties, type StackProperties, type SunPosition } from '@fenestra/optics';
import { blame } from '../blame.ts';
import { isList, refuse, requireGlazing } from '../checks.ts';
import type { Glazing } from './glazing.ts';
import { withoutParts, type SolarProperties } from './optics.ts';
import { checkSun } from './system.ts';

/** A glazing's properties for one sun, or for diffuse light. */
export interface AngleRow {
  /** `null` for diffuse light. */
  readonly sun: SunPosition | null;
  readonly solar: StackProperties | null;
  readonly visible: OpticalProperties | null;
  readonly shgc: number | null;
}

/** One row for each position of the sun, and a last one for diffuse light. */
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
