import type { OutdoorSide, Season } from '../conditions.ts';
import type { KeyPath } from '../errors.ts';
import { implausible, usualValues } from '../plausible.ts';
import type { Construction } from './construction.ts';
import type { GapLayer, GlassLayer } from './layers.ts';

/** In Pa. Below this a gap is meant to be evacuated, and not a fill whose pressure is in another unit. */
const VACUUM = 50;

/** In m. Plastic films are thinner than this, and a pane's inches read as millimetres are thicker. */
const THICKEST_FILM = 0.00009;

/** Says which of a glazing's sizes and conditions are likely to be in the wrong unit. */
export function unitWarnings(setup: Construction): string[] {
  const layers = setup.layers.flatMap((layer, index) => {
    const path = ['layers', index];
    if (layer.type === 'glass') return paneDoubts(layer, path);
    if (layer.type === 'gap') {
      const byShade = setup.elements[index >> 1].shade ?? setup.elements[(index + 1) >> 1].shade;
      return gapDoubts(layer, byShade !== null, path);
    }
    const openings = Object.entries(('openings' in layer && layer.openings) || {});
    return [
      ...implausible(setup.elements[index >> 1].thickness, usualValues.slab, [...path, 'thickness']),
      ...openings.flatMap(([side, length]) => implausible(length, usualValues.opening, [...path, 'openings', side])),
    ];
  });
  const conditions = (Object.keys(setup.conditions) as Season[]).flatMap((season) =>
    (['outdoor', 'indoor'] as const).flatMap((name) => {
      const side: Partial<OutdoorSide> = setup.conditions[season]?.[name] ?? {};
      const path = ['conditions', season, name];
      const air = name === 'indoor' ? usualValues.indoors : usualValues.outdoors;
      return [
        ...implausible(side.airTemperature, air, [...path, 'airTemperature']),
        ...implausible(side.radiantTemperature, air, [...path, 'radiantTemperature']),
        ...implausible(side.combinedCoefficient, usualValues.surface, [...path, 'combinedCoefficient']),
        ...implausible(side.windSpeed, usualValues.wind, [...path, 'windSpeed']),
      ];
    }),
  );
  return [...layers, ...conditions];
}

function paneDoubts({ thickness, conductivity, infrared }: GlassLayer, path: KeyPath): string[] {
  const mayBeFilm = thickness < THICKEST_FILM || (infrared?.transmittance ?? 0) > 0 || (conductivity ?? 1) < 0.5;
  return [
    ...implausible(thickness, mayBeFilm ? usualValues.film : usualValues.pane, [...path, 'thickness']),
    ...implausible(conductivity, usualValues.conductivity, [...path, 'conductivity']),
  ];
}

function gapDoubts({ thickness, pressure, pillars }: GapLayer, byShade: boolean, path: KeyPath): string[] {
  const isEvacuated = pillars !== undefined || (pressure ?? Infinity) < VACUUM;
  const width = byShade ? usualValues.shadeGap : isEvacuated ? usualValues.vacuum : usualValues.gap;
  return [
    ...implausible(thickness, width, [...path, 'thickness']),
    ...implausible(isEvacuated ? undefined : pressure, usualValues.pressure, [...path, 'pressure']),
    ...implausible(pillars?.radius, usualValues.pillar, [...path, 'pillars', 'radius']),
  ];
}
