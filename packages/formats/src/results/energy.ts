import type { EnergyResult, Flows, OrientationResult, StepResult } from '@fenestra/energy-analysis';
import { displayUnits, formatValue, type UnitSystem } from '../units/display.ts';
import { ZERO_CELSIUS } from '../units/quantities.ts';
import { MONTHS } from '../weather/calendar.ts';
import type { Column } from './grid.ts';
import { rowsOf, type Section } from './table.ts';

/** A step as JSON and CSV have it: the middle of the step on the location's clock, and temperatures in °C. */
export type StepJson = Omit<StepResult, 'time'> & { readonly time: string };

/** A result as `fenestra energy --json` prints it. */
export interface EnergyJson extends Omit<EnergyResult, 'orientations'> {
  readonly orientations: readonly (Omit<OrientationResult, 'peakGain' | 'peakLoss'> & {
    readonly peakGain: StepJson;
    readonly peakLoss: StepJson;
  })[];
}

/** A step in the form and units of the command's JSON and CSV. */
export function stepToJson(step: StepResult): StepJson {
  return {
    ...step,
    time: new Date(step.time).toISOString().slice(0, 19).replace(/:00$/, ''),
    outdoorTemperature: step.outdoorTemperature - ZERO_CELSIUS,
    coldestSurface: step.coldestSurface - ZERO_CELSIUS,
  };
}

/** A result in the form and units of `fenestra energy --json`. */
export function energyToJson(result: EnergyResult): EnergyJson {
  return {
    ...result,
    orientations: result.orientations.map((one) => ({
      ...one,
      peakGain: stepToJson(one.peakGain),
      peakLoss: stepToJson(one.peakLoss),
    })),
  };
}

const POINTS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW', 'N'];

/**
 * An orientation's short name.
 *
 * @example
 * orientationName({ azimuth: 225, tilt: 30 }); // 'SW 30°'
 */
export function orientationName({ azimuth, tilt }: { readonly azimuth: number; readonly tilt: number }): string {
  if (tilt === 0) return 'Level';
  return `${azimuth % 45 === 0 ? POINTS[azimuth / 45] : `${azimuth}°`}${tilt === 90 ? '' : ` ${tilt}°`}`;
}

const FLOWS = {
  incident: 'Incident',
  transmitted: 'Transmitted',
  solarGain: 'Solar gain',
  conductionLoss: 'Conduction loss',
  netGain: 'Net gain',
} as const;

/** The flows that tables show, as columns for any item that has them. */
export function flowColumns<Item>(flowsOf: (item: Item) => Flows, units: UnitSystem): Column<Item>[] {
  return Object.entries(FLOWS).map(([key, label]) => ({
    key,
    label,
    unit: displayUnits.energy[units],
    pick: (item) => flowsOf(item)[key as keyof typeof FLOWS],
  }));
}

/** Results side by side: one design's orientations, or several designs at one orientation. */
export function energySections(results: readonly OrientationResult[], units: UnitSystem): Section[] {
  const row = rowsOf(results);
  const flows = (flowsOf: (one: OrientationResult) => Flows): Section['rows'] =>
    flowColumns(flowsOf, units).flatMap(({ label, unit, pick }) => row(label, unit ?? null, pick));
  const flux = displayUnits.flux[units];
  const hours = { label: 'h', factor: 1, digits: 0 };
  const peak = (label: string, stepOf: (one: OrientationResult) => StepResult, sign: number): Section['rows'] => [
    ...row(label, flux, (one) => sign * stepOf(one).netGain),
    ...row('  convective', flux, (one) => sign * stepOf(one).convectiveGain),
    ...row('  long-wave', flux, (one) => sign * stepOf(one).radiantGain),
    ...row(
      '  on',
      null,
      (one) => `${new Date(stepOf(one).time).getUTCDate()} ${MONTHS[new Date(stepOf(one).time).getUTCMonth()]}`,
    ),
    ...row('  at', null, (one) => stepToJson(stepOf(one)).time.slice(11, 16)),
  ];
  return [
    { title: 'Total', rows: flows((one) => one.annual) },
    { title: 'Heating season', rows: flows((one) => one.heatingSeason).slice(2) },
    {
      title: 'Net gain by month',
      rows: MONTHS.flatMap((month, at) =>
        row(month, displayUnits.energy[units], ({ monthly }) =>
          monthly[at].netGain === 0 ? null : monthly[at].netGain,
        ),
      ),
    },
    {
      title: 'Peaks and hours',
      rows: [
        ...peak('Peak gain', (one) => one.peakGain, 1),
        ...peak('Peak loss', (one) => one.peakLoss, -1),
        ...row('Condensation risk', hours, (one) => one.condensationHours),
        ...row('Shades drawn', hours, (one) => one.shadedHours || null),
      ],
    },
  ];
}

/** The place, the hours and the degree days, in two lines. */
export function describeClimate(
  { location, hours, timeShift = 0, degreeDays, heatingSeason }: EnergyResult,
  units: UnitSystem,
): string[] {
  const { name, latitude, longitude } = location;
  const degrees = (value: number, signs: string): string =>
    `${Math.abs(value).toFixed(2)}° ${signs[value < 0 ? 1 : 0]}`;
  const [heating, cooling] = [degreeDays.heating, degreeDays.cooling].map((value) =>
    formatValue(value, { label: '', factor: units === 'si' ? 1 : 5 / 9, digits: 0 }),
  );
  const [from, to] = [heatingSeason.from, heatingSeason.to].map(({ month, day }) => `${day} ${MONTHS[month - 1]}`);
  const shift =
    timeShift === 0
      ? ''
      : `, with the sun taken ${Number((Math.abs(timeShift) / 60).toFixed(1))} min ${timeShift > 0 ? 'later' : 'earlier'}`;
  return [
    `${name} (${degrees(latitude, 'NS')}, ${degrees(longitude, 'EW')}), ${hours} hours${shift}`,
    `${heating} heating and ${cooling} cooling degree days at ${units === 'si' ? '18 °C' : '64.4 °F'}; heating season ${from} to ${to}`,
  ];
}
