import { AirLoop, type Slots } from '@fenestra/convection';
import { backNode, frontNode, INDOOR_AIR, OUTDOOR_AIR, type Convection, type Exchange } from '@fenestra/thermal-solver';
import type { Construction } from './construction.ts';
import { declaredConductances } from './declared-state.ts';
import { sealedGap, type SealedGap } from './sealed-gap.ts';
import { shadeRuns, slotsThrough, type ShadeRun } from './shade-runs.ts';

/** How heat crosses the gaps, apart from radiation. */
export interface GapPaths {
  readonly paths: readonly Convection[];
  /** Says which correlations are out of their range at the solved surface temperatures. */
  warnings(surfaceTemperatures: readonly number[]): string[];
}

/** Air that flows through one gap and the surroundings, or through two gaps. */
interface Stream {
  readonly gaps: readonly number[];
  readonly slots: Slots;
  readonly surroundings?: number;
}

export function gapPaths(setup: Construction, exchanges: readonly Exchange[]): GapPaths {
  const { declaredState } = setup.method;
  const gaps = setup.gaps.map((_, gap) => sealedGap(setup, gap));
  const declared = declaredState && declaredConductances(gaps, exchanges, declaredState);
  const streams = shadeRuns(setup).flatMap((run) => streamsOf(setup, run));
  const paths = streams.map((stream) => streamPath(stream, gaps));
  gaps.forEach((sealed, gap) => {
    if (!streams.some((stream) => stream.gaps.includes(gap))) paths.push(sealedPath(sealed, gap, declared?.[gap]));
  });
  return {
    paths,
    warnings: (surfaces) =>
      gaps.flatMap(({ cavity }, gap) => {
        const warning = cavity.warning(surfaces[2 * gap + 1], surfaces[2 * gap + 2]);
        return warning ? [`in gap ${gap + 1} ${warning}.`] : [];
      }),
  };
}

/** A gap behind shades draws air past all that hang between it and the room or the outdoors. */
function streamsOf(setup: Construction, run: ShadeRun): Stream[] {
  const { from, to, place } = run;
  if (place === 'between') return [{ gaps: [from - 1, to], slots: slotsThrough(setup, run) }];
  const streams: Stream[] = [];
  for (let shade = from; shade <= to; shade++) {
    if (place === 'outdoors') {
      streams.push({ gaps: [shade], slots: slotsThrough(setup, { ...run, to: shade }), surroundings: OUTDOOR_AIR });
    } else if (shade > 0) {
      streams.push({
        gaps: [shade - 1],
        slots: slotsThrough(setup, { ...run, from: shade }),
        surroundings: INDOOR_AIR,
      });
    }
  }
  return streams;
}

function sealedPath({ cavity, pillars, radiation }: SealedGap, gap: number, declared?: number): Convection {
  const outer = backNode(gap);
  const inner = frontNode(gap + 1);
  return (links) => {
    if (radiation !== null) links.link(outer, inner, radiation - links.between(outer, inner));
    links.link(
      outer,
      inner,
      pillars + (declared ?? cavity.coefficient(links.temperatures[outer], links.temperatures[inner])),
    );
  };
}

/** The stream as jump resistors: a quarter of its exchange joins each face of its gap to each node at the other end. */
function streamPath({ gaps, slots, surroundings }: Stream, sealed: readonly SealedGap[]): Convection {
  const loop = new AirLoop(
    gaps.map((gap) => sealed[gap].cavity),
    slots,
  );
  const nodes = gaps.flatMap((gap) => [backNode(gap), frontNode(gap + 1)]);
  if (surroundings !== undefined) nodes.push(surroundings, surroundings);
  const faces = new Float64Array(4);
  return (links) => {
    for (let face = 0; face < 4; face++) faces[face] = links.temperatures[nodes[face]];
    loop.solve(faces);
    for (let gap = 0; gap < gaps.length; gap++) links.link(nodes[2 * gap], nodes[2 * gap + 1], loop.across[gap]);
    for (let pair = 0; pair < 4; pair++) links.link(nodes[pair >> 1], nodes[2 + (pair & 1)], loop.exchange / 4);
  };
}
