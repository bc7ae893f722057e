import { directionAt, type Direction } from './direction.ts';
import type { Grid } from './grid.ts';
import type { HemisphereRule } from './hemisphere.ts';
import { KlemsStack } from './klems/stack.ts';
import type { SampledLayer } from './sampled-layer.ts';
import { combineScattering } from './scattering-stack.ts';
import { asScattering } from './scattering.ts';
import { combineSpecular } from './specular-stack.ts';
import { averageStack, weightedSum, type StackProperties, type StackSamples } from './stack-properties.ts';

/** A way of combining layers. */
export interface StackModel {
  readonly isotropic: boolean;
  beam(direction: Direction): StackSamples;
  diffuse(rule: HemisphereRule): StackProperties;
}

/** Diffuse light on slats or pleats is summed over this many bearings, mirrored in both axes. */
const BEARINGS = /* @__PURE__ */ Array.from({ length: 24 }, (_, index) => 7.5 + 15 * index);

/** The simplest model that can combine these layers. */
export function stackModel(layers: readonly SampledLayer[], grid: Grid): StackModel {
  const modelled = layers.filter((layer) => layer.kind !== 'matrix');
  const measured = layers.find((layer) => layer.kind === 'matrix');
  if (measured) {
    const stack = new KlemsStack(layers, measured.basis, grid);
    return {
      isotropic: false,
      beam: (direction) => stack.beam(direction),
      diffuse: () => averageStack(stack.diffuse(), grid),
    };
  }
  const specular = modelled.filter((layer) => layer.kind === 'specular');
  const scattering = specular.length < layers.length ? modelled.map(asScattering) : null;
  const beam = (direction: Direction): StackSamples =>
    scattering
      ? combineScattering(scattering, direction)
      : combineSpecular(specular.map((layer) => layer.specular(direction)));
  const isotropic = modelled.every((layer) => layer.isotropic);
  return {
    isotropic,
    beam,
    diffuse(rule) {
      const bearings = isotropic ? [90] : BEARINGS;
      return weightedSum(
        rule.flatMap(({ cosine, weight }) =>
          bearings.map((bearing) => ({
            weight: weight / bearings.length,
            properties: averageStack(beam(directionAt(cosine, bearing)), grid),
          })),
        ),
      );
    },
  };
}
