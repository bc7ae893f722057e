import type { EnergyResult } from '@fenestra/energy-analysis';
import { displayUnits, inUnit, MONTHS, orientationName, type UnitSystem } from '@fenestra/formats';
import { renderToString } from 'preact-render-to-string';
import { requireKeys, requireUnits, requireWidth, requireYear } from '../checks.ts';
import { LineChart, type Series } from '../svg/chart.tsx';
import { COLORS } from '../svg/palette.ts';

const LINE_COLORS = [
  COLORS.blue,
  COLORS.teal,
  COLORS.green,
  COLORS.gold,
  COLORS.orange,
  COLORS.red,
  COLORS.purple,
  COLORS.grey,
];

/** More lines than this cannot be told apart. */
const MOST_LINES = 16;

/**
 * Each month's net gain at each of the first 16 orientations, as an `svg` element.
 *
 * @param energy - What `simulateEnergy` in `@fenestra/energy-analysis` gives.
 * @param options - The units, and the width in CSS pixels.
 * @category Drawings
 */
export function drawMonths(
  energy: EnergyResult,
  options: { readonly units: UnitSystem; readonly width: number },
): string {
  requireYear(energy);
  requireKeys(options, ['units', 'width'], "The options must be such as { units: 'si', width: 600 }.");
  const { orientations, location } = energy;
  const { units, width } = options;
  requireUnits(units);
  requireWidth(width);
  const unit = displayUnits.energy[units];
  const series = orientations.slice(0, MOST_LINES).map((orientation, index): Series => ({
    label: orientationName(orientation),
    color:
      LINE_COLORS[(index * Math.max(1, Math.floor(LINE_COLORS.length / orientations.length))) % LINE_COLORS.length],
    dash: index >= LINE_COLORS.length ? '2 3' : orientation.azimuth > 180 ? '7 3' : undefined,
    marked: true,
    // A month that was not run has nothing at all.
    points: orientation.monthly.map(({ netGain }, month) => [month, netGain === 0 ? NaN : inUnit(netGain, unit)]),
  }));
  const gains = series.flatMap(({ points }) => points.map(([, gain]) => gain || 0));
  return renderToString(
    <LineChart
      width={width}
      description="Net gain by month for each orientation"
      x={{
        domain: [-0.3, 11.3],
        ticks: MONTHS.map((_, month) => month),
        format: (month) => MONTHS[month].slice(0, width < 420 ? 1 : 3),
      }}
      y={{
        domain: [Math.min(0, ...gains), Math.max(0, ...gains)],
        label: `Net gain, ${unit.label}${location.synthetic ? ' (synthetic climate)' : ''}`,
      }}
      series={series}
    />,
  );
}
