import { measurementsOf } from './igsdb-sheet.ts';
import type { JsonNode } from './json-node.ts';
import type { PerforatedProduct, VenetianProduct, WovenProduct } from './product.ts';
import { letters, shown, type Report } from '../report.ts';
import { MILLIMETRE } from './units.ts';

/** What a shade's geometry is read from. */
export interface ShadeRecord {
  readonly record: JsonNode;
  readonly geometry: JsonNode;
  /** The material's thickness in m, which not every shade needs. */
  readonly thickness: () => number;
  readonly report: Report;
}

type Geometry<Shade> = Omit<Shade, 'format' | 'name' | 'material'>;
type AnyGeometry = Geometry<VenetianProduct> | Geometry<WovenProduct> | Geometry<PerforatedProduct>;

/** The readers of geometry, by the letters of an IGSDB subtype. */
export const SHADE_READERS: readonly (readonly [kind: RegExp, read: (shade: ShadeRecord) => AnyGeometry])[] = [
  [/^venetian(blind)?$/, venetian],
  [/^woven(shade)?$/, woven],
  [/^perforated(screen)?$/, perforated],
];

function venetian({ geometry, thickness }: ShadeRecord): Geometry<VenetianProduct> {
  const slatWidth = length(geometry.get('slat_width'));
  const tilt = geometry.get('slat_tilt');
  const slatAngle = tilt.number();
  if (Math.abs(slatAngle) > 90) tilt.refuse(`The tilt is ${shown(slatAngle)}°; it must be from -90 to 90.`);
  const curvature = geometry.get('slat_curvature');
  const radius = curvature.number() === 0 ? 0 : length(curvature);
  const half = slatWidth / 2;
  if (radius !== 0 && radius < half)
    curvature.refuse("The radius must be at least half the slat's width, or 0 for flat.");
  return {
    kind: 'venetian',
    slatWidth,
    slatSpacing: length(geometry.get('slat_spacing')),
    slatAngle,
    slatRise: radius === 0 ? 0 : radius - Math.sqrt(radius ** 2 - half ** 2),
    slatThickness: thickness(),
  };
}

function woven(shade: ShadeRecord): Geometry<WovenProduct> {
  const { geometry } = shade;
  const threadDiameter = length(geometry.get('thread_diameter'));
  const threadSpacing = length(geometry.get('thread_spacing'));
  if (threadDiameter > threadSpacing) geometry.refuse('The threads are wider than their spacing, centre to centre.');
  checkPermeability((1 - threadDiameter / threadSpacing) ** 2, shade);
  return { kind: 'woven', threadDiameter, threadSpacing, thickness: length(geometry.get('shade_thickness')) };
}

function perforated(shade: ShadeRecord): Geometry<PerforatedProduct> {
  const { geometry, thickness } = shade;
  const [across, up] = [length(geometry.get('spacing_x')), length(geometry.get('spacing_y'))];
  const hole = holeOf(geometry);
  if (hole.width > across || hole.height > up) geometry.refuse('The holes are wider than their spacing.');
  const openness = hole.area / (across * up);
  checkPermeability(openness, shade);
  return { kind: 'perforated', openness, thickness: thickness() };
}

function checkPermeability(openness: number, { record, report }: ShadeRecord): void {
  const stated = measurementsOf(record).get('permeability_factor').stated();
  if (stated && Math.abs(stated.value - openness) > 0.01) {
    const values = `${shown(stated.value)}, but the holes give an openness of ${shown(openness, 3)}`;
    report.warn(`The permeability is ${values}, which was used.`, stated.spot);
  }
}

function holeOf(geometry: JsonNode): { width: number; height: number; area: number } {
  const type = geometry.get('perforation_type');
  const shape = letters(type.text() ?? '');
  const size = length(geometry.get('dimension_x'));
  // A round hole's dimension is its radius: only that gives the permeability that the database states.
  if (shape === 'circular') return { width: 2 * size, height: 2 * size, area: Math.PI * size ** 2 };
  if (shape !== 'square' && shape !== 'rectangular') type.refuse('This must be Circular, Square or Rectangular.');
  const height = shape === 'square' ? size : length(geometry.get('dimension_y'));
  return { width: size, height, area: size * height };
}

function length(node: JsonNode): number {
  const value = node.number();
  if (!(value >= 0.001 && value <= 1e5)) node.refuse(`The length is ${shown(value)} mm; it must be 0.001 mm to 100 m.`);
  return value * MILLIMETRE;
}
