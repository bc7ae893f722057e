import { requireNumber } from './checks.ts';

/** Planck's spectral emissive power in W/m²µm at a temperature in kelvin (Finlayson et al. 1993, Table 3.1). */
export function blackbody(temperature: number): (wavelength: number) => number {
  requireNumber('The temperature', temperature, 'a number above 0, in kelvin', Number.MIN_VALUE);
  return (wavelength) => {
    requireNumber('The wavelength', wavelength, 'a number above 0, in µm', Number.MIN_VALUE);
    return (2 * Math.PI * 0.59544e8) / (wavelength ** 5 * Math.expm1(14388 / (wavelength * temperature)));
  };
}

/** An action spectrum exp(intercept − slope · λ), with λ in µm. */
export function exponentialAction(intercept: number, slope: number): (wavelength: number) => number {
  requireNumber('The intercept', intercept);
  requireNumber('The slope', slope);
  return (wavelength) => {
    requireNumber('The wavelength', wavelength, 'a number, in µm');
    return Math.exp(intercept - slope * wavelength);
  };
}

/** Krochmann's relative damage factor (Wright 1998, equation 23), up to a constant. */
export const krochmann: (wavelength: number) => number = /* @__PURE__ */ exponentialAction(12.28, 25.56);
