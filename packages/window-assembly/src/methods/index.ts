import { AssemblyError } from '../errors.ts';
import { en } from './en.ts';
import type { Method, SolarGainRule } from './method.ts';
import { nfrc } from './nfrc.ts';
import { byDifference, byEn410, byInwardFractions } from './solar-gain.ts';
import { vision } from './vision.ts';
import { window4 } from './window4.ts';

/** The built-in methods, by the names that design files use. */
export const methods: Readonly<Record<string, Method>> = { nfrc, en, window4, vision };

/** The built-in ways of finding SHGC, by the names that design files use. */
export const solarGainRules: Readonly<Record<string, SolarGainRule>> = {
  difference: byDifference,
  'inward-fractions': byInwardFractions,
  en410: byEn410,
};

/** The method that a design gives or names, in any letter case; by default {@link nfrc}. */
export function methodOf(method: Method | string = nfrc): Method {
  if (typeof method !== 'string') return method;
  const name = method.toLowerCase();
  if (Object.hasOwn(methods, name)) return methods[name];
  throw new AssemblyError(`there is no method "${method}"; use ${Object.keys(methods).join(', ')}.`, ['method']);
}
