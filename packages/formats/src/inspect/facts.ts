import type { GlassProduct, InfraredProperties, OpticalProperties } from '@fenestra/optics';
import { Glazing, type GlazingOptics } from '@fenestra/window-assembly';
import type { displayUnits } from '../units/display.ts';

/**
 * One thing that is known of a file.
 *
 * @category Inspecting files
 */
export interface Fact {
  /** Its path in JSON, such as `solar.transmittance`. */
  readonly key: string;
  readonly label: string;
  /** A number is in SI, with temperatures in kelvin. It is `null` where the file does not give it. */
  readonly value: number | string | null;
  /** How a number is shown. */
  readonly unit?: keyof typeof displayUnits;
}

export function fact(key: string, label: string, value: Fact['value'] | undefined, unit?: Fact['unit']): Fact {
  return { key, label, value: value ?? null, unit };
}

/** A sheet's size, and its averages by NFRC 300 at normal incidence. */
export function sheetFacts({ thickness, conductivity, spectrum, infrared }: GlassProduct): Fact[] {
  const { wavelengths } = spectrum;
  // Thickness plays no part in the optics.
  const { optics } = new Glazing({ layers: [{ type: 'glass', thickness: 1, optics: spectrum }] });
  return [
    fact('thickness', 'Thickness', thickness, 'thickness'),
    fact('conductivity', 'Conductivity', conductivity, 'conductivity'),
    fact('wavelengths.count', 'Wavelengths', wavelengths.length),
    fact('wavelengths.from', '  from', wavelengths[0], 'wavelength'),
    fact('wavelengths.to', '  to', wavelengths[wavelengths.length - 1], 'wavelength'),
    ...opticalFacts(optics),
    fact('ultraviolet.transmittance', 'UV transmittance', optics.band('ultraviolet')?.beam().transmittance, 'fraction'),
    ...infraredFacts(infrared),
  ];
}

export function opticalFacts(optics: GlazingOptics): Fact[] {
  const band = (key: string, label: string, values: OpticalProperties | null): Fact[] => [
    fact(`${key}.transmittance`, `${label} transmittance`, values?.transmittance, 'fraction'),
    fact(`${key}.reflectanceFront`, `${label} reflectance, front`, values?.reflectanceFront, 'fraction'),
    fact(`${key}.reflectanceBack`, `${label} reflectance, back`, values?.reflectanceBack, 'fraction'),
  ];
  return [...band('solar', 'Solar', optics.solar()), ...band('visible', 'Visible', optics.visible())];
}

export function infraredFacts(infrared: InfraredProperties | null): Fact[] {
  return [
    fact('infrared.transmittance', 'Long-wave transmittance', infrared?.transmittance, 'fraction'),
    fact('infrared.emissivityFront', 'Emissivity, front', infrared?.emissivityFront, 'fraction'),
    fact('infrared.emissivityBack', 'Emissivity, back', infrared?.emissivityBack, 'fraction'),
  ];
}
