// What any shade can do, by asking its kind.
import type { Direction } from '@fenestra/optics';
import { requireDirection, requireObject } from './errors.ts';
import type { ShadeValues } from './kind.ts';
import { kindOf, shadeOfKind, type Shade } from './shade.ts';

/**
 * The angle of the sun on which a shade's optics mostly depend: the altitude for level slats, the azimuth for vertical
 * slats and pleats, and `null` for a flat sheet.
 *
 * @category Internals
 */
export function sunDependence(shade: Shade): 'altitude' | 'azimuth' | null {
  const { kind, values } = kindOf(shade);
  return kind.sunDependence?.(values) ?? null;
}

/**
 * The parameters that change so that a shade just stops a beam, or `null` if it cannot be turned.
 *
 * @category Internals
 */
export function cutOff(shade: Shade, sun: Direction): ShadeValues | null {
  const { kind, values } = kindOf(shade);
  requireDirection(sun);
  return kind.cutOff?.(values, sun) ?? null;
}

/**
 * A shade with some of its parameters changed.
 *
 * @category Internals
 */
export function withParameters<Layer extends Shade>(shade: Layer, changes: ShadeValues): Layer {
  const { kind, values } = kindOf(shade);
  requireObject(changes, 'changes', 'it holds parameters by their keys');
  return { ...shade, ...('made' in shade ? shadeOfKind(kind, { ...values, ...changes }) : changes) };
}
