import { holds, requireGlazing } from '../checks.ts';
import { layerInwardFractions, requireSolar } from '../glazing/absorbed.ts';
import type { SolarGainRule } from './method.ts';

/** Transmittance plus each layer's absorptance times its inward fraction in summer (Wright 2008, equation 24). */
export const byInwardFractions: SolarGainRule = (glazing, solar) => {
  requireGlazing(glazing);
  requireSolar(solar);
  const fractions = layerInwardFractions(glazing.solve('summer', solar), solar.absorbed);
  return solar.absorptances.reduce(
    (sum, absorptance, layer) => sum + absorptance * fractions[layer],
    solar.transmittance,
  );
};

/** Under less sun than this (W/m²), the difference of two solutions is lost in their tolerance. */
const FAINT_SUN = 1;

/** The gain with sun less the gain without, over the irradiance (ISO 15099, section 4.2.2). */
export const byDifference: SolarGainRule = (glazing, solar) => {
  requireGlazing(glazing);
  requireSolar(solar);
  const { solarIrradiance } = glazing.condition('summer');
  if (solarIrradiance < FAINT_SUN) return byInwardFractions(glazing, solar);
  const sunlit = glazing.solve('summer', solar).gain();
  const shaded = glazing.solve('summer', null).gain();
  return (
    solar.transmittance + (sunlit.convective + sunlit.radiant - shaded.convective - shaded.radiant) / solarIrradiance
  );
};

/**
 * EN 410's g: the outer pane's absorbed sun acts at its outdoor face, the inner pane's at its indoor face, and any
 * other's at its middle. A single pane has no resistance.
 */
export const byEn410: SolarGainRule = (glazing, solar) => {
  requireGlazing(glazing);
  if (!holds(solar, 'absorptances')) requireSolar(solar);
  const { transmittance, absorptances } = solar;
  const { inwardFractions } = glazing.solve('summer', null);
  const last = absorptances.length - 1;
  const inward = (layer: number): number => {
    const [front, back] = inwardFractions.slice(2 * layer);
    if (last === 0) return front / (front + 1 - back);
    return layer === 0 ? front : layer === last ? back : (front + back) / 2;
  };
  return absorptances.reduce((sum, absorptance, layer) => sum + absorptance * inward(layer), transmittance);
};
