import { screenMesh } from '../ashwat.ts';
import type { ShadingDevice } from '../device.ts';
import { millimetres, requireNumber, ShadeError } from '../errors.ts';
import { describeFabric, flatFabric, type Fabric } from '../fabric.ts';
import type { GivenValues, ShadeKind } from '../kind.ts';

/** A design file may give the wires in place of the openness. */
type Screen = Fabric & { readonly wireDiameter?: number };

export const screen: ShadeKind<Screen> = {
  label: 'Screen',
  parameters: {
    openness: {
      label: 'Openness',
      quantity: 'fraction',
      from: 0,
      to: 1,
      optional: true,
      description: 'The holes’ share of the area, unless the wires give it.',
    },
    wireDiameter: { label: 'Wire diameter', quantity: 'length', above: 0, optional: true, advanced: true },
    wireSpacing: { label: 'Wire spacing', quantity: 'length', above: 0, optional: true, advanced: true },
  },
  madeOf: 'fabric',
  startingMaterial: 'charcoal-screen',
  product: 'woven',
  energyPlus: 'Screen',
  create: insectScreen,
  derive: opennessOf,
  describe: describeFabric,
  section: () => ({ dashed: true }),
};

/**
 * An insect screen: a flat square mesh whose light follows {@link screenMesh}. Long waves pass it as they pass a
 * {@link rollerShade}. Unless the material says otherwise, the wire has an emissivity of 0.93 and passes 0.02.
 *
 * **Range.** An openness from 0 to 1. The correlations fade out above 0.9, which is beyond their data.
 *
 * **Source.** Kotey, Wright and Collins (2008 and 2009), the ASHWAT correlations.
 *
 * @param fabric - The material's totals, and the openness, which {@link meshOpenness} gives from the wires.
 * @category Main calls
 * @example
 * insectScreen(shadeLibrary['charcoal-screen']).infrared.transmittance; // 0.657
 */
export function insectScreen(fabric: Fabric): ShadingDevice {
  const device = flatFabric(fabric, { model: screenMesh, yarn: { emissivity: 0.93, transmittance: 0.02 } });
  if ('wireDiameter' in fabric && fabric.openness === undefined)
    throw new ShadeError('openness', 'is missing; meshOpenness(wireDiameter, wireSpacing) gives it.');
  return device;
}

/**
 * The openness of a square mesh.
 *
 * ```text
 * A = (1 − d/s)²
 * ```
 *
 * @param wireDiameter - d, in m, at most the spacing.
 * @param wireSpacing - s, from centre to centre, in m.
 * @category Fabrics
 * @example
 * meshOpenness(0.0003, 0.0015); // 0.64
 */
export function meshOpenness(wireDiameter: number, wireSpacing: number): number {
  requireNumber(wireDiameter, 'wireDiameter');
  requireNumber(wireSpacing, 'wireSpacing');
  if (wireDiameter >= 0 && wireDiameter <= wireSpacing && wireSpacing > 0) return (1 - wireDiameter / wireSpacing) ** 2;
  throw new ShadeError(
    'wireDiameter',
    `is ${millimetres(wireDiameter)}, but can be at most the wire spacing of ${millimetres(wireSpacing)}.`,
  );
}

/** A stated openness may differ from the wires' by this much. */
const MESH_TOLERANCE = 0.02;

function opennessOf({ written, supplied, warn }: GivenValues<Screen>): Partial<Screen> {
  const { wireDiameter, wireSpacing, openness } = written;
  if (wireDiameter === undefined && wireSpacing === undefined) {
    if ((openness ?? supplied.openness) !== undefined) return {};
    throw new ShadeError('openness', 'is missing; give it, or wireDiameter and wireSpacing.');
  }
  if (wireDiameter === undefined || wireSpacing === undefined)
    throw new ShadeError('', 'give both wireDiameter and wireSpacing, or neither.');
  const mesh = meshOpenness(wireDiameter, wireSpacing);
  if (Math.abs(mesh - (openness ?? mesh)) > MESH_TOLERANCE)
    warn('openness', `the wires give an openness of ${mesh.toFixed(3)}; the stated one is used.`);
  return { openness: openness ?? mesh };
}
