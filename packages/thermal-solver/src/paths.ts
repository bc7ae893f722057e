import { refuse, requireIndex } from './checks.ts';
import type { Convection } from './model.ts';

const NODE = 'a node, such as OUTDOOR_AIR or frontNode(0)';

/**
 * A convective path between two nodes, such as a surface film or the gas in a gap.
 *
 * @param from - One node: {@link OUTDOOR_AIR}, {@link INDOOR_AIR}, or a face from {@link frontNode} or
 *   {@link backNode}.
 * @param to - The other node. It need not be a neighbour.
 * @param coefficient - The heat transfer coefficient in W/m²K, or a function that gives it from the two nodes'
 *   temperatures in kelvin.
 * @returns An entry for the `convection` of a {@link Problem}.
 * @category Main calls
 * @example
 * const mirror = { resistance: 0, transmittance: 0, emissivityFront: 0, emissivityBack: 0 };
 * const solution = new ThermalNetwork([mirror]).solve({
 *   outdoor: { airTemperature: 273, radiantTemperature: 273 },
 *   indoor: { airTemperature: 293, radiantTemperature: 293 },
 *   convection: [convectivePath(OUTDOOR_AIR, frontNode(0), 20), convectivePath(backNode(0), INDOOR_AIR, 5)],
 * });
 * solution.uFactor; // 4.00 W/m²K, which is 1 / (1/20 + 1/5)
 */
export function convectivePath(
  from: number,
  to: number,
  coefficient: number | ((fromTemperature: number, toTemperature: number) => number),
): Convection {
  requireIndex(from, 'from', NODE);
  requireIndex(to, 'to', NODE);
  if (typeof coefficient !== 'function' && !Number.isFinite(coefficient))
    refuse(coefficient, 'coefficient', 'a number in W/m²K, or a function of the two temperatures');
  const highest = Math.max(from, to);
  return (links) => {
    const { temperatures } = links;
    if (highest >= temperatures.length)
      refuse(
        highest,
        'a path’s node',
        `at most ${temperatures.length - 1}, the last layer’s back (layers count from 0)`,
      );
    const value = typeof coefficient === 'number' ? coefficient : coefficient(temperatures[from], temperatures[to]);
    if (!Number.isFinite(value)) refuse(value, 'the result of a path’s coefficient', 'a number in W/m²K');
    links.link(from, to, value);
  };
}
