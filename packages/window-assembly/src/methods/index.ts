import { en } from './en.ts';
import type { Method, SolarGainRule } from './method.ts';
import { nfrc } from './nfrc.ts';
import { byDifference, byEn410, byInwardFractions } from './solar-gain.ts';
import { vision } from './vision.ts';
import { window4 } from './window4.ts';

/**
 * The built-in methods, by the names that a design's `method` takes. Each entry is a {@link Method}, and its own entry
 * here gives its conditions and source.
 *
 * @category Methods
 */
export const methods: Readonly<Record<string, Method>> = { nfrc, en, window4, vision };

/**
 * The built-in ways of finding SHGC, by the names that design files use. Each entry is a {@link SolarGainRule}.
 *
 * @category Solar heat gain
 */
export const solarGainRules: Readonly<Record<string, SolarGainRule>> = {
  difference: byDifference,
  'inward-fractions': byInwardFractions,
  en410: byEn410,
};
