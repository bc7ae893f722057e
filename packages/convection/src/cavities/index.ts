import type { CavityCorrelation } from './correlation.ts';
import { elsherbinyCavity } from './elsherbiny.ts';
import { en673Cavity } from './en-673.ts';
import { iso15099Cavity } from './iso-15099.ts';
import { shewenCavity } from './shewen.ts';
import { window4Cavity } from './window-4.ts';

/**
 * The built-in cavity correlations, by the names that design files use. Each entry is a {@link CavityCorrelation},
 * which gives a Nusselt number at any tilt. Their ranges and sources are under {@link iso15099Cavity},
 * {@link elsherbinyCavity}, {@link window4Cavity}, {@link shewenCavity} and {@link en673Cavity}.
 *
 * @category Main calls
 * @example
 * const gap = { gas: iso15099Gases.gases.argon, thickness: 0.012, height: 1 };
 * new Cavity({ ...gap, correlation: cavityCorrelations.en673 }).coefficient(258, 288); // 1.52 W/m²K
 */
export const cavityCorrelations: Readonly<Record<string, CavityCorrelation>> = {
  iso15099: iso15099Cavity,
  elsherbiny: elsherbinyCavity,
  window4: window4Cavity,
  shewen: shewenCavity,
  en673: en673Cavity,
};
