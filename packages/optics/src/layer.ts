import { isObject, refuse, requireFunction, requireOneOf, requireSpelling } from './checks.ts';
import { uncoated, type AngularModel } from './angular.ts';
import { requireDirection } from './direction.ts';
import { samplesOf, type Grid } from './grid.ts';
import { checkOpticalData, flipProperties, type OpticalData } from './properties.ts';
import type { SampledLayer } from './sampled-layer.ts';

/** Any layer of a stack. */
export interface OpticalLayer {
  /** What is known of its material, which decides the results a stack can give; `null` if it is the same at all wavelengths. */
  readonly data: OpticalData | null;
  /** Prepares the layer at a grid's wavelengths. */
  sample(grid: Grid): SampledLayer;
}

/** A pane or film that does not scatter. */
export interface SpecularLayerOptions {
  readonly data: OpticalData;
  /** By default {@link uncoated}. */
  readonly angular?: AngularModel;
  /** Turns the data's front indoors. */
  readonly flipped?: boolean;
}

/** A pane or film that does not scatter. At normal incidence its data is used as it is. */
export function specularLayer(options: SpecularLayerOptions): OpticalLayer {
  if (!(isObject(options) && 'data' in options))
    refuse('The options of a layer', '{ data, angular?, flipped? }', options);
  requireSpelling(options, ['data', 'angular', 'flipped']);
  const { data, angular = uncoated } = options;
  const flipped = options.flipped ?? false;
  requireFunction('angular', angular, 'uncoated, coated or coatedModels.substrate');
  requireOneOf('flipped', flipped, [true, false]);
  checkOpticalData(data);
  return {
    data,
    sample(grid) {
      const normal = samplesOf(data, grid);
      let atCosine: ReturnType<AngularModel> | undefined;
      // A sum over the hemisphere asks for one cosine at many bearings.
      let latest = { cosine: 1, samples: normal };
      return {
        kind: 'specular',
        isotropic: true,
        specular(direction) {
          requireDirection(direction, true);
          const cosine = direction.normal;
          if (cosine !== latest.cosine)
            latest = { cosine, samples: cosine >= 1 ? normal : (atCosine ??= angular(normal))(cosine) };
          return flipped ? flipProperties(latest.samples) : latest.samples;
        },
      };
    },
  };
}
