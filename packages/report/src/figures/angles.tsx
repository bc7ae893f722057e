import { sunDependence } from '@fenestra/shading-devices';
import { isShade, tabulateAngles, type AngleRow, type Glazing } from '@fenestra/window-assembly';
import type { JSX } from 'preact';
import { LineChart, type Series } from '../svg/chart.tsx';
import { COLORS } from '../svg/palette.ts';

/**
 * A glazing's properties as the sun moves one way from the normal.
 *
 * @category Analysis
 */
export interface AngleCurves {
  /** `incidence` where the sun's bearing does not matter. */
  readonly along: 'incidence' | 'altitude' | 'azimuth';
  readonly rows: readonly (AngleRow & { readonly angle: number })[];
}

const STEP = 5;

export function angleCurves(glazing: Glazing): AngleCurves {
  const { optics, setup } = glazing;
  const dependences = setup.solids.filter(isShade).map(sunDependence);
  const isAcross = dependences.includes('azimuth') && !dependences.includes('altitude');
  const isotropic = (optics.band('solar') ?? optics.band('visible'))?.isotropic ?? true;
  const along = isotropic ? 'incidence' : isAcross ? 'azimuth' : 'altitude';
  const from = isotropic ? 0 : -90;
  const angles = Array.from({ length: (90 - from) / STEP + 1 }, (_, index) => from + STEP * index);
  const rows = tabulateAngles(
    glazing,
    angles.map((angle) => (along === 'azimuth' ? { altitude: 0, azimuth: angle } : { altitude: angle, azimuth: 0 })),
  );
  return { along, rows: angles.map((angle, index) => ({ ...rows[index], angle })) };
}

const AXES = {
  incidence: 'Angle of incidence',
  altitude: 'Sun below (−) or above (+) the normal',
  azimuth: 'Sun to the left (−) or right (+), from indoors',
};

export function Angles({ angles: { along, rows }, width }: { angles: AngleCurves; width: number }): JSX.Element {
  const curve = (key: Omit<Series, 'points'>, pick: (row: AngleRow) => number | null | undefined): Series[] =>
    typeof pick(rows[0]) === 'number' ? [{ ...key, points: rows.map((row) => [row.angle, pick(row) ?? NaN]) }] : [];
  const ticks = rows.map(({ angle }) => angle).filter((angle) => angle % (along === 'incidence' ? 15 : 30) === 0);
  return (
    <LineChart
      width={width}
      description="SHGC, transmittance and reflectance against the sun’s angle"
      x={{ domain: [rows[0].angle, 90], label: AXES[along], ticks, format: (angle) => `${angle}°` }}
      y={{ domain: [0, 1], label: 'Share of the incident light' }}
      series={[
        ...curve({ label: 'SHGC', color: COLORS.orange }, ({ shgc }) => shgc),
        ...curve({ label: 'Visible transmittance', color: COLORS.green }, ({ visible }) => visible?.transmittance),
        ...curve(
          { label: 'Solar transmittance', color: COLORS.blue, dash: '7 3' },
          ({ solar }) => solar?.transmittance,
        ),
        ...curve(
          { label: 'Solar reflectance', color: COLORS.grey, dash: '2 3' },
          ({ solar }) => solar?.reflectanceFront,
        ),
      ]}
    />
  );
}
