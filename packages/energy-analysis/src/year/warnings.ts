import { implausible, isShade, usualValues, type Assembly } from '@fenestra/window-assembly';
import { windowChecks as check } from '../checks.ts';
import { checkEnergy } from './check.ts';
import type { EnergyDesignInput } from './options.ts';

/**
 * Says which of a design's keys play no part in a year, and which of the year's own are likely to be in the wrong unit.
 * The result of {@link simulateEnergy} has these warnings already; this gives them without a run.
 *
 * @param design - The design and its `energy`.
 * @param assembly - The same design, put together by `assemble`.
 * @category Internals
 */
export function yearWarnings(design: EnergyDesignInput, assembly: Assembly): string[] {
  checkEnergy(design);
  if (!Array.isArray((assembly as Partial<Assembly> | null | undefined)?.units))
    check.refuse(assembly, 'assembly', 'what assemble(design) gives');
  const { indoorTemperature, control, setback, ...shading } = design.energy ?? {};
  return [
    ...idleSetting(design),
    ...idleControl(design, assembly),
    ...implausible(indoorTemperature, usualValues.indoors, ['energy', 'indoorTemperature']),
    ...implausible(typeof control === 'object' ? control.temperature : undefined, usualValues.outdoors, [
      'energy',
      'control',
      'temperature',
    ]),
    ...implausible(setback, usualValues.projection, ['energy', 'setback']),
    ...(['overhang', 'leftFin', 'rightFin'] as const).flatMap((key) =>
      implausible(shading[key]?.projection, usualValues.projection, ['energy', key, 'projection']),
    ),
  ];
}

function idleSetting({ sun, conditions = {} }: EnergyDesignInput): string[] {
  const { winter, summer, average } = conditions;
  // The winter's indoor film is the one condition that a year keeps.
  const keys = Object.entries({
    sun: sun?.altitude || sun?.azimuth,
    'conditions.winter.solarIrradiance': winter?.solarIrradiance,
    'conditions.winter.outdoor': winter?.outdoor,
    'conditions.winter.indoor.airTemperature': winter?.indoor?.airTemperature,
    'conditions.winter.indoor.radiantTemperature': winter?.indoor?.radiantTemperature,
    'conditions.summer': summer,
    'conditions.average': average,
  }).flatMap(([key, isGiven]) => (isGiven ? key : []));
  if (keys.length === 0) return [];
  return [
    `A year takes the sun and the outdoors from the weather, and the room from energy.indoorTemperature, not from ${keys.join(' or ')}.`,
  ];
}

function idleControl(
  { energy: { control = 'always' } = {} }: EnergyDesignInput,
  { glazing, units }: Assembly,
): string[] {
  if (control === 'always') return [];
  const glazings = units.length > 0 ? units.flatMap(({ sashes }) => sashes.map((sash) => sash.glazing)) : [glazing];
  const setups = glazings.map(({ setup }) => setup);
  if (!setups.some(({ layers }) => layers.some(isShade)))
    return ['energy.control: there is no shade, so it is not used.'];
  const hasSlats = setups.some(({ elements }) => elements.some(({ shade }) => shade?.louver));
  return typeof control === 'object' && control.cutoff && !hasSlats
    ? ['energy.control: there are no slats to turn, so cutoff is not used.']
    : [];
}
