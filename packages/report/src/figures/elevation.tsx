import { displayUnits, formatQuantity, formatValue, REGION_LABELS, type UnitSystem } from '@fenestra/formats';
import { EDGE_WIDTH, REGIONS, type Rating, type Rectangle } from '@fenestra/window-assembly';
import type { JSX } from 'preact';
import { Canvas, Patch, Uncrowded } from '../svg/canvas.tsx';
import { COLORS, PAPER } from '../svg/palette.ts';
import type { UnitOutline } from './outlines.ts';

const FILLS = {
  frame: { color: COLORS.grey, opacity: 0.85 },
  edge: { color: COLORS.orange, opacity: 0.35 },
  divider: { color: COLORS.brown, opacity: 0.95 },
  dividerEdge: { color: COLORS.gold, opacity: 0.28 },
  center: { color: COLORS.teal, opacity: 0.16 },
};

const TALLEST = 250;

/** The units of a window side by side, each kind once. */
export function Elevation({
  outlines,
  rating,
  units,
  width,
}: {
  outlines: readonly UnitOutline[];
  rating: Rating;
  units: UnitSystem;
  width: number;
}): JSX.Element | null {
  const whole = rating.window;
  if (!whole) return null;
  const gap = Math.min(24, width / 3 / outlines.length);
  const widthTo = (end: number): number => outlines.slice(0, end).reduce((sum, unit) => sum + unit.width, 0);
  const tallest = Math.max(...outlines.map(({ height }) => height));
  const room = width - gap * (outlines.length - 1);
  const scale = Math.min(TALLEST / tallest, room / widthTo(outlines.length));
  const lefts = outlines.map(
    (_, index) => (room - scale * widthTo(outlines.length)) / 2 + scale * widthTo(index) + gap * index,
  );
  const bottom = scale * tallest;
  const length = (metres: number): string => formatQuantity(metres, displayUnits.size[units]);
  const percent = (share: number): string => `${formatValue(share, displayUnits.percent[units])}%`;
  const labels = outlines.flatMap((unit, index) =>
    [
      `${length(unit.width)} × ${length(unit.height)}`,
      [unit.name?.slice(0, 24), unit.count > 1 && `(${unit.count} of them)`].filter(Boolean).join(' '),
    ].map((text, row) => ({
      x: lefts[index] + (scale * unit.width) / 2,
      y: bottom + 13 + 16 * row,
      text,
      faint: row > 0,
    })),
  );
  const legend = REGIONS.filter((region) => whole.areas[region] > 1e-9).map((region) => ({
    ...FILLS[region],
    label: `${REGION_LABELS[region]}: area ${percent(whole.areas[region] / whole.areas.total)}, loss ${percent(whole.heatLossShares[region])}`,
  }));
  return (
    <Canvas
      width={width}
      height={bottom + (labels.some(({ faint, text }) => faint && text) ? 44 : 30)}
      description="The window’s frame, edge of glass and dividers"
      legend={legend}
    >
      {outlines.map((unit, index) => (
        <Unit unit={unit} scale={scale} x={lefts[index]} y={bottom - scale * unit.height} />
      ))}
      <Uncrowded labels={labels} width={width} />
    </Canvas>
  );
}

function Unit({ unit, scale, x, y }: { unit: UnitOutline; scale: number; x: number; y: number }): JSX.Element {
  // Each region is painted on clean paper, so that it looks as it does in the legend.
  const paint = (region: keyof typeof FILLS, { left, top, width, height }: Rectangle): JSX.Element => {
    const box = { x: x + scale * left, y: y + scale * top, width: scale * width, height: scale * height };
    return (
      <>
        <Patch {...box} color={PAPER} />
        <Patch {...box} {...FILLS[region]} />
      </>
    );
  };
  return (
    <>
      {paint('frame', { left: 0, top: 0, ...unit })}
      {unit.sashes.map(({ vision, dividers }) => {
        const inner = grown(vision, -EDGE_WIDTH);
        return (
          <>
            {paint('edge', vision)}
            {paint('center', inner)}
            {dividers.map((bar) => paint('dividerEdge', overlap(grown(bar, EDGE_WIDTH), inner)))}
            {dividers.map((bar) => paint('divider', bar))}
          </>
        );
      })}
    </>
  );
}

function grown({ left, top, width, height }: Rectangle, by: number): Rectangle {
  return { left: left - by, top: top - by, width: width + 2 * by, height: height + 2 * by };
}

function overlap(one: Rectangle, other: Rectangle): Rectangle {
  const [left, top] = [Math.max(one.left, other.left), Math.max(one.top, other.top)];
  return {
    left,
    top,
    width: Math.min(one.left + one.width, other.left + other.width) - left,
    height: Math.min(one.top + one.height, other.top + other.height) - top,
  };
}
