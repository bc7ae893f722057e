import { isObject, refuse, requireColumns, requireFunction, requireNumbers, requireOneOf } from './checks.ts';
import { quadratureFor, shareWithin, type Weighting } from '@fenestra/spectral';
import { OpticsError } from './errors.ts';
import {
  createSamples,
  isSpectral,
  PROPERTIES,
  requireDataShape,
  type Bands,
  type OpticalData,
  type OpticalProperties,
  type Samples,
  type SpectralData,
} from './properties.ts';

/**
 * Which average a weighting is for, and so which of its values a layer without a spectrum uses. Give `spectral` for any
 * other average, such as the ultraviolet one: every layer then needs a spectrum.
 *
 * @category Stacks
 */
export type Band = 'solar' | 'visible' | 'spectral';

/**
 * How a layer without a spectrum is combined with others in a solar average. With `two-band` it has its visible values from
 * 0.38 to 0.78 µm, and elsewhere whatever makes its solar values come out right. With `grey` it has its solar values at
 * every wavelength, as in WINDOW and EnergyPlus.
 *
 * @category Stacks
 */
export type Broadband = 'two-band' | 'grey';

/**
 * The wavelengths at which a stack is solved, and their weights in the average.
 *
 * @category Layers of your own
 */
export interface Grid {
  /** Which average the weights are for. */
  readonly band: Band;
  /** Rising, in µm. */
  readonly wavelengths: readonly number[];
  /** One for each wavelength; they sum to 1. */
  readonly weights: readonly number[];
  /** By default `two-band`. */
  readonly broadband?: Broadband;
  /** Whether each wavelength only stands for a whole band, because no layer has a spectrum. */
  readonly lumped?: boolean;
}

const VISIBLE_FROM = 0.38;
const VISIBLE_TO = 0.78;
const ROUNDING = 1e-12;

/** In µm: what stands for the visible band, and for the rest. */
const LIGHT = 0.575;
const HEAT = 1.2;

/** Stands for the data under a weighting that takes its wavelengths from there: every 5 nm of the solar range. */
const fineSteps = (): number[] => Array.from({ length: 441 }, (_, step) => (300 + 5 * step) / 1000);

export function requireGrid(grid: Grid): void {
  requireColumns('The grid', grid, ['wavelengths', 'weights']);
  requireBand(grid.band);
}

export function requireBand(band: unknown): void {
  requireOneOf('band', band, ['solar', 'visible', 'spectral']);
}

/** The grid for a stack in which no layer has a spectrum: one wavelength for each band that it has. */
export function lumpedGrid(weighting: Weighting, band: Band, broadband: Broadband): Grid {
  if (band !== 'solar' || broadband === 'grey')
    return { band, broadband, lumped: true, wavelengths: [LIGHT], weights: [1] };
  const share = shareWithin(weighting.prepared ?? quadratureFor(weighting, [fineSteps()]), VISIBLE_FROM, VISIBLE_TO);
  return { band, broadband, lumped: true, wavelengths: [LIGHT, HEAT], weights: [share, 1 - share] };
}

/**
 * A material's properties at normal incidence at each wavelength of a grid. A spectrum is interpolated, and solar and
 * visible values are spread as the grid's {@link Broadband} says.
 *
 * @category Layers of your own
 */
export function sampleData(data: OpticalData, grid: Grid): Samples {
  requireDataShape(data);
  if (isSpectral(data)) for (const key of ['wavelengths', ...PROPERTIES] as const) requireNumbers(key, data[key]);
  return samplesOf(data, grid);
}

/** {@link sampleData}, for data that has been checked. */
export function samplesOf(data: OpticalData, grid: Grid): Samples {
  requireGrid(grid);
  if (isSpectral(data)) return interpolate(data, grid.wavelengths);
  const { inside, outside } = splitBands(mapBands(data, sharesOf), grid);
  const samples = createSamples(grid.wavelengths.length);
  grid.wavelengths.forEach((wavelength, at) => {
    const shares = isVisible(wavelength) ? inside : outside;
    samples.transmittance[at] = shares[0];
    samples.reflectanceFront[at] = shares[1];
    samples.reflectanceBack[at] = shares[2];
  });
  return samples;
}

/** `resample` for three spectra at once: one search and one allocation, which saves a fifth of a rating. */
function interpolate(data: SpectralData, targets: readonly number[]): Samples {
  const { wavelengths, transmittance, reflectanceFront: front, reflectanceBack: back } = data;
  const samples = createSamples(targets.length);
  const last = wavelengths.length - 1;
  for (let at = 0, upper = 0; at < targets.length; at++) {
    const target = targets[at];
    while (upper < last && wavelengths[upper] < target) upper++;
    const lower = upper === 0 || target >= wavelengths[upper] ? upper : upper - 1;
    const share = lower === upper ? 0 : (target - wavelengths[lower]) / (wavelengths[upper] - wavelengths[lower]);
    samples.transmittance[at] = transmittance[lower] + share * (transmittance[upper] - transmittance[lower]);
    samples.reflectanceFront[at] = front[lower] + share * (front[upper] - front[lower]);
    samples.reflectanceBack[at] = back[lower] + share * (back[upper] - back[lower]);
  }
  return samples;
}

/**
 * Broadband values as a two-step spectrum: the visible values from 0.38 to 0.78 µm, and elsewhere what is left of the
 * solar ones. Where that would leave a negative share, the step is made smaller, so the solar average always holds.
 *
 * @param besideSpectra - The visible band's share of the solar average, if not its share of the grid's weight.
 */
export function splitBands(
  bands: Bands<Float64Array>,
  grid: Grid,
  besideSpectra?: number,
): { inside: Float64Array; outside: Float64Array } {
  const own = grid.band === 'spectral' ? undefined : bands[grid.band];
  if (!own) throw new OpticsError(`The layer has no ${grid.band} data.`);
  const { visible } = bands;
  const share = shareWithin(grid, VISIBLE_FROM, VISIBLE_TO);
  if (grid.broadband === 'grey' || !visible || visible === own || share <= 0 || share > 1 - 1e-9)
    return { inside: own, outside: own };
  const visibleShare = grid.lumped ? share : (besideSpectra ?? share);
  const ratio = visibleShare / (1 - visibleShare);
  let step = 1;
  for (let at = 0; at < own.length; at++) {
    const rise = ratio * (visible[at] - own[at]);
    if (step * rise > own[at] + ROUNDING) step = Math.max(0, own[at] / rise);
  }
  return {
    inside: own.map((value, at) => value + step * (visible[at] - value)),
    outside: own.map((value, at) => Math.max(0, value - step * ratio * (visible[at] - value))),
  };
}

export function isVisible(wavelength: number): boolean {
  return wavelength >= VISIBLE_FROM && wavelength <= VISIBLE_TO;
}

/**
 * Applies a function to the solar and the visible value, where each is known.
 *
 * @category Internals
 */
export function mapBands<From, To>(bands: Bands<From>, convert: (value: From) => To): Bands<To> {
  const given: unknown = bands;
  if (!isObject(given)) refuse('The bands', '{ solar, visible }', given);
  requireFunction('convert', convert, 'flipProperties');
  const { solar, visible } = bands;
  return {
    solar: solar === undefined || solar === null ? undefined : convert(solar),
    visible: visible === undefined || visible === null ? undefined : convert(visible),
  };
}

function sharesOf({ transmittance, reflectanceFront, reflectanceBack }: OpticalProperties): Float64Array {
  const absorptances = [reflectanceFront, reflectanceBack].map((value) => Math.max(0, 1 - transmittance - value));
  return Float64Array.of(transmittance, reflectanceFront, reflectanceBack, ...absorptances);
}
