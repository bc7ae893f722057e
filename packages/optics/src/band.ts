import { isObject, refuse, requireOneOf, requireRecords, requireSpelling } from './checks.ts';
import { quadratureFor, shareWithin, type Integration, type Weighting } from '@fenestra/spectral';
import { NORMAL, requireDirection, type Direction } from './direction.ts';
import { OpticsError } from './errors.ts';
import { lumpedGrid, requireBand, requireGrid, type Band, type Broadband, type Grid } from './grid.ts';
import { gaussHemisphere, type HemisphereRule } from './hemisphere.ts';
import type { OpticalLayer } from './layer.ts';
import { isSpectral } from './properties.ts';
import { stackModel, type StackModel } from './stack-model.ts';
import { averageStack, type StackProperties, type StackSamples } from './stack-properties.ts';

/** A stack and the average that is wanted of it. */
export interface BandOptions {
  /** From outdoors in. */
  readonly layers: readonly OpticalLayer[];
  readonly weighting: Weighting;
  readonly band: Band;
  readonly integration?: Integration;
  /** By default `two-band`. */
  readonly broadband?: Broadband;
}

/** With more than this share of the weight outside a layer's data, an average would be a guess. */
const MOST_UNCOVERED = 0.1;

/** Files round their first wavelength; the end values stand for this much more (µm). */
const END_MARGIN = 0.001;

/** A stack prepared for one weighting. */
export class StackBand {
  /** The wavelengths it is solved at. */
  readonly grid: Grid;
  /** The largest share of the weight that lies outside a layer's spectrum, where its end values are held. */
  readonly uncovered: number;
  readonly #model: StackModel;

  /** Use {@link stackBand}, which chooses the grid. */
  constructor(layers: readonly OpticalLayer[], grid: Grid) {
    requireLayers(layers);
    requireGrid(grid);
    this.grid = grid;
    this.uncovered = uncoveredShare(layers, grid);
    this.#model = stackModel(
      layers.map((layer) => layer.sample(grid)),
      grid,
    );
  }

  /** Whether only the angle of incidence matters, and not the sun's bearing. */
  get isotropic(): boolean {
    return this.#model.isotropic;
  }

  /** Beam-to-hemisphere properties at each of the grid's wavelengths. */
  spectrum(direction: Direction = NORMAL): StackSamples {
    requireDirection(direction, this.#model.isotropic);
    return this.#model.beam(direction);
  }

  /** Beam-to-hemisphere properties, averaged over wavelength. */
  beam(direction: Direction = NORMAL): StackProperties {
    return averageStack(this.spectrum(direction), this.grid);
  }

  /** Properties for light that comes evenly from all directions. */
  diffuse(rule: HemisphereRule = gaussHemisphere): StackProperties {
    if (rule !== gaussHemisphere)
      requireRecords('The rule, such as tenDegreeHemisphere() gives,', rule, ['cosine', 'weight']);
    return this.#model.diffuse(rule);
  }
}

/**
 * Prepares a stack for one weighting; `null` where a layer's data cannot give that average.
 * Layers are combined wavelength by wavelength if any has a spectrum, and band by band if none has.
 *
 * @example
 * const pane = specularLayer({ data: { solar: { transmittance: 0.834, reflectanceFront: 0.075, reflectanceBack: 0.075 } } });
 * stackBand({ layers: [pane, pane], weighting: nfrc300.solar, band: 'solar' })?.beam().transmittance; // 0.699
 */
export function stackBand(options: BandOptions): StackBand | null {
  if (!(isObject(options) && 'layers' in options))
    refuse('The options of a stack', '{ layers, weighting, band, integration?, broadband? }', options);
  requireSpelling(options, ['layers', 'weighting', 'band', 'integration', 'broadband']);
  const { layers, weighting, band, integration = 'standard', broadband = 'two-band' } = options;
  requireLayers(layers);
  if (!(isObject(weighting) && 'source' in weighting))
    refuse('weighting', 'one of a standard’s, such as nfrc300.solar from @fenestra/spectral', weighting);
  requireBand(band);
  requireOneOf('integration', integration, ['standard', 'complete']);
  requireOneOf('broadband', broadband, ['two-band', 'grey']);
  const spectra: ArrayLike<number>[] = [];
  for (const { data } of layers) {
    if (data === null) continue;
    if (isSpectral(data)) spectra.push(data.wavelengths);
    else if (band === 'spectral' || !data[band]) return null;
  }
  // One layer's averages are not multiplied by another's, so they stand as they are.
  if (spectra.length === 0)
    return new StackBand(layers, lumpedGrid(weighting, band, layers.length > 1 ? broadband : 'grey'));
  const { wavelengths, weights } = quadratureFor(weighting, spectra, integration);
  const prepared = new StackBand(layers, { band, broadband, wavelengths, weights });
  return prepared.uncovered > MOST_UNCOVERED ? null : prepared;
}

function requireLayers(layers: unknown): void {
  if (!Array.isArray(layers)) refuse('layers', 'a list of layers, from outdoors in', layers);
  if (layers.length === 0) throw new OpticsError('A stack needs at least one layer.');
  for (let at = 0; at < layers.length; at++) {
    const layer: unknown = layers[at];
    if (isObject(layer) && typeof layer.sample === 'function' && typeof layer.data === 'object') continue;
    refuse(`layers[${at}]`, 'a layer { data, sample }, such as specularLayer gives', layer);
  }
}

function uncoveredShare(layers: readonly OpticalLayer[], grid: Grid): number {
  let most = 0;
  for (const { data } of layers) {
    if (data === null || !isSpectral(data)) continue;
    const { wavelengths } = data;
    most = Math.max(
      most,
      1 - shareWithin(grid, wavelengths[0] - END_MARGIN, wavelengths[wavelengths.length - 1] + END_MARGIN),
    );
  }
  return most;
}
