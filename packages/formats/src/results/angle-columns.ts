import type { AngleRow } from '@fenestra/window-assembly';
import { checkNumber } from '../checks.ts';
import { displayUnits } from '../units/display.ts';
import type { Column } from './grid.ts';

/**
 * The columns of a table of solar and visible properties against the sun's angle, for {@link gridCells} or {@link gridCsv}.
 *
 * @param solids - How many solid layers the glazing has; each gets a column for its absorptance.
 * @category Results as tables
 */
export function angleColumns(solids: number): Column<AngleRow>[] {
  checkNumber('The count of solid layers', solids);
  const share = (key: string, label: string, pick: Column<AngleRow>['pick']): Column<AngleRow> => ({
    key,
    label,
    unit: displayUnits.fraction.si,
    pick,
  });
  return [
    { key: 'altitude', label: 'Altitude', pick: ({ sun }) => sun?.altitude ?? 'diffuse' },
    { key: 'azimuth', label: 'Azimuth', pick: ({ sun }) => sun?.azimuth ?? '' },
    share('shgc', 'SHGC', ({ shgc }) => shgc),
    share('solarTransmittance', 'T solar', ({ solar }) => solar?.transmittance),
    share('solarReflectanceFront', 'R front', ({ solar }) => solar?.reflectanceFront),
    share('solarReflectanceBack', 'R back', ({ solar }) => solar?.reflectanceBack),
    ...Array.from({ length: solids }, (_, layer) =>
      share(`absorptance${layer + 1}`, `A ${layer + 1}`, ({ solar }) => solar?.absorptances[layer]),
    ),
    share('visibleTransmittance', 'T visible', ({ visible }) => visible?.transmittance),
    share('visibleReflectanceFront', 'Rv front', ({ visible }) => visible?.reflectanceFront),
    share('visibleReflectanceBack', 'Rv back', ({ visible }) => visible?.reflectanceBack),
  ];
}
