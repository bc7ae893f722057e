import {
  isShade,
  sunDependence,
  AssemblyError,
  cosinePolynomials,
  directionAt,
  polynomial,
  type Absorbed,
  type Direction,
  type Glazing,
  type SolarProperties,
} from '@fenestra/window-assembly';
import { RADIANS } from '../angles.ts';
import { aroundDirection, diffuseDirections, horizonDirections, skyAndGround, type BySource } from '../sun/plane.ts';

/** What matters of a glazing's optics to its heat balance, as shares of the incident sun. */
export interface SolarShares {
  readonly transmittance: number;
  readonly absorbed: readonly Absorbed[];
}

/** The transmittance, and then each solid layer's absorptance at its front, in its body and at its back. */
type Row = readonly number[];

/** Polynomials serve where they miss no share by more than this, weighted by the cosine as the sun on a window is. */
const GOOD_FIT = 0.002;

/** Degrees between the table's profile angles: across slats or pleats, where the properties have kinks, and along them. */
const STEPS = { across: 2, along: 5 };

/** A glazing's solar optics, prepared once for every sun of a year. */
export class AngularOptics {
  readonly #glazing: Glazing;
  readonly #beam: (direction: Direction) => Row;
  #samples?: readonly { readonly direction: Direction; readonly value: Row }[];

  constructor(glazing: Glazing) {
    this.#glazing = glazing;
    const exact = (direction: Direction): Row => rowOf(glazing.optics.solarFrom(direction));
    this.#beam = fitted(glazing, exact) ?? tabulated(glazing, exact);
  }

  /** For a beam from in front of the window. */
  beam(direction: Direction): SolarShares {
    return sharesOf(this.#beam(direction));
  }

  /** For the light from round a sun that is in front of the window. */
  aroundSun(direction: Direction): SolarShares {
    const seen = aroundDirection(direction).filter(({ normal }) => normal > 0);
    return meanOf(
      seen.map(this.#beam),
      seen.map(({ normal }) => normal),
    );
  }

  /** For diffuse light at a tilt in degrees. Slats treat the sky and the ground very differently. */
  diffuse(tilt: number): BySource<SolarShares> {
    const { optics } = this.#glazing;
    const horizon = meanOf(horizonDirections(tilt).map(this.#beam));
    if (optics.band('solar')?.isotropic) {
      const both = sharesOf(rowOf(optics.solarDiffuse()));
      return { sky: both, ground: both, horizon };
    }
    this.#samples ??= diffuseDirections(10).map((direction) => ({
      direction,
      value: rowOf(optics.solarFrom(direction)),
    }));
    return { ...skyAndGround(this.#samples, tilt, meanOf), horizon };
  }
}

function meanOf(rows: readonly Row[], weights = rows.map(() => 1)): SolarShares {
  const total = weights.reduce((sum, weight) => sum + weight);
  return sharesOf(rows[0].map((_, at) => rows.reduce((sum, row, index) => sum + weights[index] * row[at], 0) / total));
}

function rowOf(solar: SolarProperties | null): Row {
  if (!solar) throw new AssemblyError('a layer has no solar data, which a year of energy needs.', ['layers']);
  return [solar.transmittance, ...solar.absorbed.flatMap(({ front, body, back }) => [front, body, back])];
}

function sharesOf(row: Row): SolarShares {
  const absorbed: Absorbed[] = [];
  for (let at = 1; at < row.length; at += 3) absorbed.push({ front: row[at], body: row[at + 1], back: row[at + 2] });
  return { transmittance: row[0], absorbed };
}

/** VISION's cosine polynomials (Ferguson and Wright 1984, section 2.2.3), or `null` where they do not fit. */
function fitted(glazing: Glazing, exact: (direction: Direction) => Row): ((direction: Direction) => Row) | null {
  const polynomials = cosinePolynomials(glazing);
  if (!polynomials) return null;
  const columns = [polynomials.transmittance, ...polynomials.absorptances.flatMap((body) => [[], body, []])];
  const fit = ({ normal }: Direction): Row =>
    columns.map((coefficients) => Math.max(0, polynomial(coefficients, normal)));
  for (let degrees = 1; degrees < 90; degrees += 3) {
    const direction = directionAt(Math.cos(degrees * RADIANS), 90);
    const wanted = exact(direction);
    if (fit(direction).some((share, at) => Math.abs(share - wanted[at]) * direction.normal > GOOD_FIT)) return null;
  }
  return fit;
}

/** A table over the two profile angles, linear in between. Its entries are worked out as they are first needed. */
function tabulated(glazing: Glazing, exact: (direction: Direction) => Row): (direction: Direction) => Row {
  const isotropic = glazing.optics.band('solar')?.isotropic;
  const dependences = glazing.setup.solids.filter(isShade).map(sunDependence);
  const upright = dependences.includes('azimuth');
  const level = !upright || dependences.includes('altitude');
  const [upStep, rightStep] = [level, upright].map(
    (kinked) => (isotropic ? 1 : kinked ? STEPS.across : STEPS.along) * RADIANS,
  );
  const table = new Map<number, Row>();
  const entry = (row: number, column: number): Row => {
    const key = 1000 * row + column;
    const known = table.get(key);
    if (known) return known;
    const [up, right] = [row * upStep, column * rightStep].map((angle) =>
      Math.tan(Math.max(-1.5707, Math.min(1.5707, angle))),
    );
    const normal = 1 / Math.hypot(1, up, right);
    return table.set(key, exact({ normal, up: up * normal, right: right * normal })).get(key) as Row;
  };
  const between = (position: number, rowAt: (index: number) => Row): Row => {
    const below = Math.floor(position);
    const low = rowAt(below);
    if (position === below) return low;
    const high = rowAt(below + 1);
    return low.map((share, at) => share + (position - below) * (high[at] - share));
  };
  return ({ normal, up, right }) =>
    isotropic
      ? between(Math.acos(Math.min(1, normal)) / upStep, (row) => entry(row, 0))
      : between(Math.atan2(up, normal) / upStep, (row) =>
          between(Math.atan2(right, normal) / rightStep, (column) => entry(row, column)),
        );
}
