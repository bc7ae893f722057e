import type { Direction } from '@fenestra/window-assembly';
import { LENGTH, windowChecks as check, type Domain } from '../checks.ts';
import { diffuseDirections, horizonDirections, skyAndGround, type BySource } from '../sun/plane.ts';
import { clip, uncoveredArea, type Polygon } from './polygon.ts';

/**
 * A thin, opaque plate at right angles to the wall, above the window. Lengths are in m; those left out are 0.
 *
 * @category Outside shading
 */
export interface Overhang {
  /** How far it stands out from the wall. */
  readonly projection: number;
  /** Its height above the window's top. */
  readonly above?: number;
  /** How far it runs past the window's left side, as seen from outdoors. */
  readonly left?: number;
  /** How far it runs past the window's right side. */
  readonly right?: number;
  /** The depth of a plate that hangs from its outer edge, parallel to the wall. */
  readonly drop?: number;
}

/**
 * A thin, opaque plate at right angles to the wall, beside the window. Lengths are in m; those left out are 0.
 *
 * @category Outside shading
 */
export interface Fin {
  /** How far it stands out from the wall. */
  readonly projection: number;
  /** Its distance from the window's side. */
  readonly distance?: number;
  /** How far it runs past the window's top. */
  readonly above?: number;
  /** How far it runs past the window's bottom. */
  readonly below?: number;
}

/**
 * What stands outside a window. It tilts with the window. Left and right are seen from outdoors.
 *
 * @category Outside shading
 */
export interface OutsideShading {
  /** A plate above the window. */
  readonly overhang?: Overhang;
  /** A plate to its left. */
  readonly leftFin?: Fin;
  /** A plate to its right. */
  readonly rightFin?: Fin;
  /** How far the window lies behind the wall's face, from which the others project, in m. */
  readonly setback?: number;
}

/** From the window's bottom left corner: to the right, up, and out from the wall's face. */
type Corner = readonly [x: number, y: number, out: number];

/**
 * The share of a window that the sun's beam reaches, past an overhang, fins and a setback.
 *
 * Each plate's shadow is cast on the window as a polygon. The polygons are clipped against the window and each other,
 * so overlapping shadows count once.
 *
 * **Range.** Thin, opaque plates at right angles to the window, and any sun.
 *
 * **Source.** The clipping is that of Sutherland and Hodgman (1974).
 *
 * @param shading - The plates and the setback, in m.
 * @param size - The window's width and height, in m.
 * @returns A function that takes the direction of the sun in the window's axes, and gives a share from 0 to 1. That is
 *   0 with the sun behind the wall.
 * @category Outside shading
 * @example
 * const sunlit = sunlitShare({ overhang: { projection: 0.5 } }, { width: 1, height: 2 });
 * sunlit({ normal: Math.SQRT1_2, up: Math.SQRT1_2, right: 0 }); // 0.75
 */
export function sunlitShare(
  shading: OutsideShading,
  size: { readonly width: number; readonly height: number },
): (sun: Direction) => number {
  checkShading(shading, 'shading');
  check.object(size, 'size', '{ width: 1, height: 2 }');
  const { width, height } = size;
  check.number(width, 'width', LENGTH);
  check.number(height, 'height', LENGTH);
  const { setback = 0 } = shading;
  const plates = platesOf(shading, width, height);
  const opening: Corner[] = [
    [0, 0, 0],
    [width, 0, 0],
    [width, height, 0],
    [0, height, 0],
  ];
  const pane: Polygon = opening.map(([x, y]) => [x, y]);
  return (sun) => {
    check.direction(sun, 'sun');
    const { normal, up, right } = sun;
    if (normal <= 1e-9) return 0;
    if (plates.length === 0 && setback === 0) return 1;
    // The sun's `right` is seen from indoors, so its shadows fall to the right as seen from outdoors.
    const cast = (plate: readonly Corner[]): Polygon =>
      plate.map(([x, y, out]) => [x + ((out + setback) * right) / normal, y - ((out + setback) * up) / normal]);
    const lit = uncoveredArea(setback > 0 ? clip(pane, cast(opening)) : pane, plates.map(cast));
    return Math.min(1, Math.max(0, lit / (width * height)));
  };
}

const DEPTH: Domain = { low: 0, high: 1e300, words: 'a length in m, from 0 up' };

export function checkShading(shading: OutsideShading, path: string): void {
  check.object(shading, path, '{ overhang: { projection: 0.5 } }');
  if ('projection' in shading) check.refuse(shading, path, 'an object such as { overhang: { projection: 0.5 } }');
  check.spelling(shading, path, ['overhang', 'leftFin', 'rightFin', 'setback']);
  check.optionalNumber(shading.setback, `${path}.setback`, DEPTH);
  for (const name of ['overhang', 'leftFin', 'rightFin'] as const) {
    const plate: Partial<Overhang & Fin> | undefined = shading[name];
    if (!plate) continue;
    const lengths =
      name === 'overhang' ? (['above', 'left', 'right', 'drop'] as const) : (['distance', 'above', 'below'] as const);
    check.object(plate, `${path}.${name}`, '{ projection: 0.5 }');
    check.spelling(plate, `${path}.${name}`, ['projection', ...lengths]);
    check.number(plate.projection, `${path}.${name}.projection`, DEPTH);
    for (const key of lengths) check.optionalNumber(plate[key], `${path}.${name}.${key}`);
  }
}

export function isShaded({ overhang, leftFin, rightFin, setback }: OutsideShading): boolean {
  return Boolean(overhang ?? leftFin ?? rightFin ?? setback);
}

/** The share of each source's diffuse light that gets past the shading, which reflects nothing. */
export function openShares(sunlit: (direction: Direction) => number, tilt: number): BySource<number> {
  const mean = (shares: readonly number[]): number => shares.reduce((sum, share) => sum + share) / shares.length;
  const samples = diffuseDirections(30).map((direction) => ({ direction, value: sunlit(direction) }));
  return { ...skyAndGround(samples, tilt, mean), horizon: mean(horizonDirections(tilt).map(sunlit)) };
}

function platesOf({ overhang, leftFin, rightFin }: OutsideShading, width: number, height: number): Corner[][] {
  const plates: Corner[][] = [];
  if (overhang) {
    const { projection, above = 0, left = 0, right = 0, drop = 0 } = overhang;
    const [from, to, level] = [-left, width + right, height + above];
    const edge: Corner[] = [
      [to, level, projection],
      [from, level, projection],
    ];
    plates.push([[from, level, 0], [to, level, 0], ...edge]);
    if (drop > 0) plates.push([[from, level - drop, projection], [to, level - drop, projection], ...edge]);
  }
  [leftFin, rightFin].forEach((fin, side) => {
    if (!fin) return;
    const { projection, distance = 0, above = 0, below = 0 } = fin;
    const x = side === 0 ? -distance : width + distance;
    plates.push([
      [x, -below, 0],
      [x, height + above, 0],
      [x, height + above, projection],
      [x, -below, projection],
    ]);
  });
  return plates;
}
