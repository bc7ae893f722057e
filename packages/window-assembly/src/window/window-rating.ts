import { isObject, refuse, requireAssembly } from '../checks.ts';
import type { Glazing } from '../glazing/glazing.ts';
import type { Assembly } from './product.ts';
import { REGIONS, type ByRegion, type Sash } from './sash.ts';

/** The whole product, per m² of its projected area. */
export interface WindowRating {
  /** In W/m²K. With ψ for the edges it is ISO 10077-1's Uw. */
  readonly uFactor: number;
  /** The sun absorbed in frame and dividers included. */
  readonly shgc: number | null;
  readonly shadingCoefficient: number | null;
  readonly visibleTransmittance: number | null;
  /** In m². The five sum to `total`, which is more than `projectedArea` in a bay. */
  readonly areas: ByRegion & { readonly total: number };
  /** In m². */
  readonly projectedArea: number;
  /** Each region's share of the winter heat loss; they sum to 1. */
  readonly heatLossShares: ByRegion;
}

/** The whole window's results (Finlayson et al. 1993, sections 2.2 and 2.3); `null` for a design without a `window`. */
export function rateWindow(assembly: Assembly): WindowRating | null {
  requireAssembly(assembly);
  if (assembly.units.length === 0) return null;
  const { projectedArea } = assembly;
  const byRegion = (pick: (sash: Sash) => ByRegion, scale = 1): ByRegion => {
    const [frame, edge, divider, dividerEdge, center] = REGIONS.map(
      (region) => scale * sumOver(assembly, (sash) => pick(sash)[region]),
    );
    return { frame, edge, divider, dividerEdge, center };
  };
  const areas = byRegion((sash) => sash.areas);
  const uFactor = windowUFactor(assembly);
  return {
    uFactor,
    shgc: windowShgc(assembly),
    shadingCoefficient: perArea(
      assembly,
      (glazing) => glazing.shadingCoefficient(),
      1 / assembly.glazing.method.referenceShgc,
    ),
    visibleTransmittance: windowVisibleTransmittance(assembly),
    areas: { total: sumRegions(areas), ...areas },
    projectedArea,
    heatLossShares: byRegion((sash) => sash.conductances, 1 / (uFactor * projectedArea)),
  };
}

/** The whole window's U-factor alone, in W/m²K. */
export function windowUFactor(assembly: Assembly): number {
  return sumOver(assembly, (sash) => sumRegions(sash.conductances)) / assembly.projectedArea;
}

/** The whole window's SHGC alone. */
export function windowShgc(assembly: Assembly): number | null {
  return perArea(assembly, (glazing) => glazing.shgc(), 1);
}

/** The whole window's visible transmittance alone. */
export function windowVisibleTransmittance(assembly: Assembly): number | null {
  return perArea(assembly, (glazing) => glazing.visibleTransmittance(), 0);
}

/** The sum of the five regions' values. */
export function sumRegions(regions: ByRegion): number {
  const sum = isObject(regions)
    ? regions.frame + regions.edge + regions.divider + regions.dividerEdge + regions.center
    : NaN;
  if (!Number.isFinite(sum)) refuse(regions, `an object with a number for each of ${REGIONS.join(', ')}`, ['regions']);
  return sum;
}

/** All the glass has the centre's value; the sun through the opaque parts counts `opaque` times. */
function perArea(assembly: Assembly, center: (glazing: Glazing) => number | null, opaque: number): number | null {
  const sum = sumOver(assembly, ({ glazing, glassArea, solarConductance }) => {
    const value = center(glazing);
    if (value === null) return NaN;
    return (
      glassArea * value +
      (opaque &&
        (opaque * solarConductance) /
          glazing.heat.outdoorCoefficient(glazing.solve('summer'), glazing.condition('summer').outdoor))
    );
  });
  return Number.isNaN(sum) ? null : sum / assembly.projectedArea;
}

function sumOver(assembly: Assembly, value: (sash: Sash) => number): number {
  requireAssembly(assembly);
  let sum = 0;
  for (const { sashes } of assembly.units) for (const sash of sashes) sum += sash.count * value(sash);
  return sum;
}
