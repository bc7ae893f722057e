import type { Assembly, Glazing } from '@fenestra/window-assembly';
import { checkKeys } from '../checks.ts';
import { checkUnits, displayUnits, formatQuantity, type UnitSystem } from '../units/display.ts';
import { describeLayer, LOW_EMISSIVITY } from './describe-layer.ts';

/**
 * One layer of a stack, for people to read.
 *
 * @category Results as tables
 */
export interface StackLine {
  /** Its two surface numbers, such as `1|2`; empty for a gap. */
  readonly surfaces: string;
  readonly text: string;
}

/**
 * A glazing's layers from outdoors in, with its low-emissivity surfaces pointed out.
 *
 * @category Results as tables
 */
export function stackLines(glazing: Glazing, units: UnitSystem): StackLine[] {
  checkKeys('The glazing', 'a Glazing, such as assemble(design).glazing', glazing, 'setup');
  checkUnits(units);
  const { solids, gaps } = glazing.setup;
  return solids.flatMap((solid, index) => {
    const { emissivityFront, emissivityBack, transmittance } = glazing.heat.layers[index];
    const coatings = [emissivityFront, emissivityBack].flatMap((emissivity, side) =>
      emissivity + transmittance < LOW_EMISSIVITY
        ? [`; emissivity ${emissivity.toFixed(3)} on surface ${2 * index + side + 1}`]
        : [],
    );
    const line = {
      surfaces: `${2 * index + 1}|${2 * index + 2}`,
      text: describeLayer(solid, units) + coatings.join(''),
    };
    return index < gaps.length ? [line, { surfaces: '', text: describeLayer(gaps[index], units) }] : [line];
  });
}

/**
 * How a glazing is rated, in one line: the method, the size, and the tilt and sun where they are unusual.
 *
 * @category Results as tables
 */
export function describeSetting(assembly: Assembly, units: UnitSystem): string {
  checkKeys('The assembly', 'what assemble returns', assembly, 'glazing', 'units');
  checkUnits(units);
  const { glazing, units: products } = assembly;
  const { method, tilt, sun } = glazing.setup;
  const size = ({ width, height }: { width: number; height: number }): string =>
    [width, height].map((length) => formatQuantity(length, displayUnits.size[units])).join(' × ');
  const count = products.reduce((sum, product) => sum + product.count, 0);
  return [
    `${method.name} method`,
    count > 1
      ? `combination of ${count}`
      : count === 1
        ? `window ${size(products[0])}`
        : `glass ${size(glazing.setup)}`,
    tilt === 90 ? 'upright' : `tilt ${tilt}°`,
    ...(sun.altitude === 0 && sun.azimuth === 0 ? [] : [`sun at altitude ${sun.altitude}°, azimuth ${sun.azimuth}°`]),
  ].join(', ');
}
