import { equivalentSlots, type Openings, type Slots, type Vent } from '@fenestra/convection';
import { FROM_ZERO, isObject, refuse, requireWithin } from '../checks.ts';
import { AssemblyError, millimetres } from '../errors.ts';
import type { Construction } from './construction.ts';
import { fillOf } from './fill.ts';
import type { ShadeLayer } from './layers.ts';
import { paneRange, thicknessOf } from './panes.ts';

/** Shades that hang next to each other: solid layers `from` to `to`, both included. */
export interface ShadeRun {
  readonly from: number;
  readonly to: number;
  readonly place: 'outdoors' | 'between' | 'indoors';
}

/** In m, round a shade that is not between panes. */
const USUAL_OPENING = 0.01;

/** The widest cavity, in m, in which the model for slats between panes agrees with measurement. */
const WIDEST_MEASURED = 0.0254;

export function shadeRuns({ elements }: Construction): ShadeRun[] {
  const runs: ShadeRun[] = [];
  for (let from = 0; from < elements.length; from++) {
    if (!elements[from].shade) continue;
    let to = from;
    while (elements.at(to + 1)?.shade) to++;
    runs.push({ from, to, place: to === elements.length - 1 ? 'indoors' : from === 0 ? 'outdoors' : 'between' });
    from = to;
  }
  return runs;
}

/**
 * A shade's openings in m, with the defaults for where it hangs.
 *
 * @category Internals
 */
export function openingsOf(shade: ShadeLayer, isBetweenPanes: boolean): Openings {
  if (!isObject(shade)) refuse(shade, 'a shade layer', ['shade']);
  const usual = isBetweenPanes ? 0 : USUAL_OPENING;
  const { top = usual, bottom = usual, left = usual, right = usual } = shade.openings ?? {};
  return { top, bottom, left, right };
}

/** The way for air past all the shades of a run. */
export function slotsThrough(setup: Construction, { from, to, place }: ShadeRun): Slots {
  const vents = setup.elements.slice(from, to + 1).map(({ shade }, offset): Vent => {
    const openings = openingsOf(setup.solids[from + offset] as ShadeLayer, place === 'between');
    for (const [side, length] of Object.entries({ ...openings }))
      requireWithin(length, FROM_ZERO, ['layers', 2 * (from + offset), 'openings'], side);
    // Between panes, the flow among slats is already in Collins's cavity width.
    return { openings, openArea: !shade || (shade.louver && place === 'between') ? 0 : shade.openArea };
  });
  return equivalentSlots(vents, setup);
}

/** A gap's width for convection, in m. Refuses slats that would touch what is beside them. */
export function flowWidth(setup: Construction, gap: number): number {
  const { thickness } = setup.gaps[gap];
  const outer = setup.elements[gap].shade?.louver;
  const inner = setup.elements[gap + 1].shade?.louver;
  if (!outer && !inner) return thickness;
  const reach = (outer?.reach ?? 0) + (inner?.reach ?? 0);
  if (reach >= thickness) {
    throw new AssemblyError(
      `the slats would touch the glass or shade beside them: they reach ${millimetres(reach)} from their pivot, but the gap, measured to the pivot, is ${millimetres(thickness)}.`,
      ['layers', 2 * gap + 1, 'thickness'],
    );
  }
  const { first, last } = paneRange(setup);
  return gap >= first && gap < last ? thickness - (outer?.intrusion ?? 0) - (inner?.intrusion ?? 0) : thickness;
}

/** What a user should know about the shades' models. */
export function shadeWarnings(setup: Construction): string[] {
  const own = setup.elements.flatMap(
    ({ shade }, solid) => shade?.warnings.map((text) => `layers[${2 * solid}]: ${text}.`) ?? [],
  );
  return [
    ...own,
    ...shadeRuns(setup).flatMap((run) => runWarnings(setup, run).map((text) => `layers[${2 * run.from}]: ${text}.`)),
  ];
}

function runWarnings(setup: Construction, { from, to, place }: ShadeRun): string[] {
  const { elements, gaps } = setup;
  const warnings =
    from === 0 && place === 'indoors'
      ? ['there is no pane, and the air that passes between outdoors and indoors is not in U or SHGC']
      : [];
  const beside = gaps.flatMap((_, gap) => (gap >= from - 1 && gap <= to ? [fillOf(setup, gap).name] : []));
  if (new Set(place === 'between' ? beside : [...beside, 'air']).size > 1) {
    warnings.push(
      `a shade holds no gas, so the gaps beside it should ${place === 'between' ? 'have the same fill' : 'be air'}`,
    );
  }
  if (
    place !== 'between' &&
    setup.solids.slice(from, to + 1).some((shade) => 'cavityFactor' in shade && shade.cavityFactor !== undefined)
  )
    warnings.push('cavityFactor is only for slats between panes, so it is not used');
  const width = place === 'between' ? thicknessOf(setup, 2 * from - 1, 2 * to + 1) : 0;
  if (width > WIDEST_MEASURED + 1e-6 && elements.slice(from, to + 1).some(({ shade }) => shade?.louver)) {
    warnings.push(
      `the cavity round the slats is ${millimetres(width)} wide, and the model agrees with measurement up to 25.4 mm; at 40 mm its U is up to 23% too low`,
    );
  }
  return warnings;
}
