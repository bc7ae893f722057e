import { isObject, refuse, requireNumber, requireOneOf, requireSpelling } from './checks.ts';
import { completeSet } from './complete-set.ts';
import { SpectrumError } from './errors.ts';
import { normalise, weightedMean, type Quadrature } from './quadrature.ts';
import {
  checkSpectrum,
  mergeWavelengths,
  requireColumns,
  requireMicrometres,
  requireRising,
  requireSets,
  valuesAt,
  SAME_WAVELENGTH,
  type Curve,
  type Spectrum,
} from './spectrum.ts';

/**
 * How an average is integrated. `standard` uses the weighting's own wavelengths and rule, as a rating must. `complete` is
 * Wright's (1998) complete wavelength set: it uses every wavelength of the source, the detector and the data, and
 * integrates each interval exactly, so it sees a narrow band that falls between the standard's wavelengths. It is refused
 * for a weighting whose rule is `table`.
 *
 * @category Integration
 */
export type Integration = 'standard' | 'complete';

/**
 * How a property is to be averaged over wavelength. {@link createWeighting} takes it.
 *
 * @category Weightings
 */
export interface WeightingDefinition {
  /** The spectrum of the radiation, such as sunlight. Its unit does not matter. */
  readonly source: Curve;
  /** The response of the eye or of a material, by which the source is multiplied. */
  readonly detector?: Curve;
  /** Where to evaluate: at the source's wavelengths (the default), at the data's, or at a list in µm. */
  readonly wavelengths?: 'source' | 'data' | readonly number[];
  /** `trapezoid` is the default. A `table` has the intervals' widths in its values already, and is only summed. */
  readonly rule?: 'trapezoid' | 'rectangular' | 'table';
  /** The lower limit, in µm. Only whole intervals inside the limits count: no point is added at a limit. */
  readonly minimum?: number;
  /** The upper limit, in µm. */
  readonly maximum?: number;
}

/**
 * A definition with its weights prepared. Take one from a standard, such as `nfrc300.solar`, or from
 * {@link createWeighting}.
 *
 * @category Weightings
 */
export interface Weighting extends WeightingDefinition {
  /** The weights under its own rule; `null` where they depend on the data's wavelengths. */
  readonly prepared: Quadrature | null;
}

/**
 * Makes a weighting of your own. It checks the definition and prepares its weights, once for all later averages.
 *
 * @param definition - The source, and if need be a detector, the wavelengths, the rule and the limits in µm.
 * @returns A weighting for {@link average}.
 * @category Main calls
 * @example
 * const nearInfrared = createWeighting({ source: nfrc300.solar.source, minimum: 0.78, maximum: 2.5 });
 * const filter = { wavelengths: [0.3, 0.7, 0.8, 2.5], values: [0.8, 0.8, 0.1, 0.1] };
 * average(filter, nearInfrared); // 0.10
 */
export function createWeighting(definition: WeightingDefinition): Weighting {
  checkDefinition(definition);
  return { ...definition, prepared: definition.wavelengths === 'data' ? null : standardRule(definition, []) };
}

function checkDefinition(definition: WeightingDefinition): void {
  if (!(isObject(definition) && 'source' in definition))
    refuse('A weighting’s definition', '{ source, detector?, wavelengths?, rule?, minimum?, maximum? }', definition);
  requireSpelling(definition, ['source', 'detector', 'wavelengths', 'rule', 'minimum', 'maximum']);
  factorsOf(definition).forEach((factor, at) => {
    if (typeof factor === 'function') return;
    requireColumns(`A ${at === 0 ? 'source' : 'detector'} that is not a function`, factor);
    checkSpectrum(factor);
  });
  const { wavelengths = 'source', rule = 'trapezoid', minimum = 0, maximum = Infinity } = definition;
  if (typeof wavelengths === 'string') requireOneOf('wavelengths, if not a list,', wavelengths, ['source', 'data']);
  else requireRising('wavelengths', wavelengths);
  requireOneOf('rule', rule, ['trapezoid', 'rectangular', 'table']);
  requireNumber('minimum', minimum, 'a wavelength in µm', -Infinity);
  requireNumber('maximum', maximum, 'a wavelength in µm', 0, Infinity);
}

/**
 * The weighted average of a spectral property P, such as the solar or visible transmittance of a pane. The weighting gives
 * the source S, the detector's response D (1 if it has none), and the limits of the wavelength λ:
 *
 * ```text
 * P̄ = ∫ P(λ)·S(λ)·D(λ) dλ / ∫ S(λ)·D(λ) dλ
 * ```
 *
 * **Range.** The spectrum should cover the weighting's wavelengths. Beyond its ends, its end values are held without a
 * warning.
 *
 * **Source.** Wright (1998), equations 1 and 18.
 *
 * @param spectrum - The property, at wavelengths in µm.
 * @param weighting - Such as `nfrc300.solar` or `en410.visible`.
 * @param integration - By default the standard's own rule.
 * @returns The average, in the unit of the spectrum's values.
 * @category Main calls
 * @example
 * const longPass = { wavelengths: [0.3, 0.78, 0.781, 2.5], values: [0, 0, 1, 1] };
 * average(longPass, nfrc300.solar); // 0.48
 */
export function average(spectrum: Spectrum, weighting: Weighting, integration: Integration = 'standard'): number {
  checkSpectrum(spectrum);
  const quadrature = quadratureFor(weighting, [spectrum.wavelengths], integration);
  requireMicrometres(spectrum, quadrature.wavelengths[quadrature.wavelengths.length - 1]);
  return weightedMean(quadrature, valuesAt(spectrum, quadrature.wavelengths));
}

/**
 * The wavelengths and weights of an average. Use it for a property that must be worked out at each wavelength, such as
 * the transmittance of several panes, and then sum with {@link weightedMean}.
 *
 * @param weighting - Such as `nfrc300.solar`.
 * @param data - The wavelengths, in µm, of each spectrum that the property is made from. They matter under `complete`
 * integration, and to a weighting that is evaluated at the data's wavelengths.
 * @param integration - By default the standard's own rule.
 * @category Integration
 * @example
 * quadratureFor(nfrc300.visible, []).wavelengths.includes(0.555); // true
 */
export function quadratureFor(
  weighting: Weighting,
  data: readonly ArrayLike<number>[],
  integration: Integration = 'standard',
): Quadrature {
  if (!(isObject(weighting) && 'source' in weighting))
    refuse('The weighting', 'one of a standard’s, such as nfrc300.solar, or what createWeighting gives', weighting);
  requireSets(data);
  if (integration === 'standard') return weighting.prepared ?? standardRule(weighting, data);
  requireOneOf('integration', integration, ['standard', 'complete']);
  if (weighting.rule === 'table') {
    throw new SpectrumError(
      'The complete wavelength set needs a continuous source spectrum, but this optical standard is a pre-weighted table. Use "integration: standard".',
    );
  }
  const set = wavelengthSet(weighting, data);
  return completeSet({
    factors: factorsOf(weighting),
    data,
    minimum: Math.max(weighting.minimum ?? 0, set[0]),
    maximum: Math.min(weighting.maximum ?? Infinity, set[set.length - 1]),
  });
}

function standardRule(definition: WeightingDefinition, data: readonly ArrayLike<number>[]): Quadrature {
  const { minimum = 0, maximum = Infinity, rule = 'trapezoid' } = definition;
  const wavelengths = wavelengthSet(definition, data).filter(
    (wavelength) => wavelength >= minimum - SAME_WAVELENGTH && wavelength <= maximum + SAME_WAVELENGTH,
  );
  const factors = factorsOf(definition).map((factor) => valuesAt(factor, wavelengths));
  const last = wavelengths.length - 1;
  const weights = wavelengths.map((_, index) => {
    const span = wavelengths[Math.min(index + 1, last)] - wavelengths[Math.max(index - 1, 0)];
    const width = rule === 'table' ? 1 : rule === 'rectangular' && (index === 0 || index === last) ? span : span / 2;
    return factors.reduce((product, factor) => product * factor[index], width);
  });
  return normalise(wavelengths, weights);
}

function wavelengthSet(
  { source, wavelengths = 'source' }: WeightingDefinition,
  data: readonly ArrayLike<number>[],
): readonly number[] {
  if (wavelengths === 'data') return mergeWavelengths(data);
  if (wavelengths !== 'source') return wavelengths;
  if (typeof source !== 'function') return Array.from(source.wavelengths);
  throw new SpectrumError('A source given as a formula has no wavelengths of its own: use the data’s, or give a list.');
}

function factorsOf({ source, detector }: WeightingDefinition): Curve[] {
  return detector ? [source, detector] : [source];
}
