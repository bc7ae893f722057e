import type { SashLayout } from './layout.ts';

/**
 * The width of the edge of glass, 0.0635 m: the band beside a frame or divider in which heat flows in two dimensions
 * (Finlayson et al. 1993, section 2.1.3).
 *
 * @category Whole-window results
 */
export const EDGE_WIDTH = 0.0635;

/** How the inside of one sash is shared. Areas are in m², and lengths in m. */
export interface VisionAreas {
  readonly center: number;
  readonly divider: number;
  readonly dividerEdge: number;
  readonly dividerLength: number;
  /** The edge of glass beside the head, and as much again beside the sill. */
  readonly level: { readonly edge: number; readonly length: number };
  /** The same beside each jamb. */
  readonly upright: { readonly edge: number; readonly length: number };
}

/**
 * Glass within the edge band of the frame is edge, and other glass within that of a divider is divider edge. The paper's
 * formulas fail where the bands overlap, so each direction is measured on its own, and the areas are products.
 */
export function visionAreas({ vision, dividers }: SashLayout): VisionAreas {
  const { horizontal = 0, vertical = 0, width = 0 } = dividers ?? {};
  const across = measure(vision.width, vertical, width);
  const down = measure(vision.height, horizontal, width);
  const center = across.center * down.center;
  // Where two edge bands cross, each point goes to the nearer member.
  const [wide, high] = [across.edge / 2, down.edge / 2];
  const mitre = Math.min(wide, high) ** 2 / 2;
  const cornerToLevel = wide >= high ? wide * high - mitre : mitre;
  return {
    center,
    divider: Math.max(0, vision.width * vision.height - across.glass * down.glass),
    dividerEdge: Math.max(0, across.inner * down.inner - center),
    dividerLength: horizontal * vision.width + vertical * vision.height,
    level: { edge: high * across.inner + 2 * cornerToLevel, length: across.glass },
    upright: { edge: wide * down.inner + 2 * (wide * high - cornerToLevel), length: down.glass },
  };
}

/** Along one direction: the glass; the part of it in the frame's bands and the rest; and the part in no band. */
function measure(
  extent: number,
  dividers: number,
  width: number,
): { glass: number; edge: number; inner: number; center: number } {
  const glass = extent - dividers * width;
  const lite = glass / (dividers + 1);
  let inner = 0;
  for (let index = 0; index <= dividers; index++) {
    const start = index * (lite + width);
    inner += Math.max(0, Math.min(start + lite, extent - EDGE_WIDTH) - Math.max(start, EDGE_WIDTH));
  }
  return {
    glass,
    edge: Math.max(0, glass - inner),
    inner,
    center: (dividers + 1) * Math.max(0, lite - 2 * EDGE_WIDTH),
  };
}
