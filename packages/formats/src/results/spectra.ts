import { assemble, AssemblyError, type Design } from '@fenestra/window-assembly';
import { toCsv } from './grid.ts';
import type { Reading } from '../source.ts';
import { Notes, type ExportOptions } from '../export/notes.ts';

/** The whole stack's spectra as CSV, at the centre of glass and for the design's `sun`, with one absorptance a solid layer. */
export function exportSpectra(design: Design, options: ExportOptions = {}): Reading<string> {
  const notes = new Notes(options);
  const { optics, method } = assemble(design).glazing;
  const spectrum = optics.spectrum();
  if (!spectrum)
    throw new AssemblyError(
      'there is no spectrum to export: it needs a layer from a file or the library, and solar data for every layer.',
      ['layers'],
    );
  if (spectrum.stepped)
    notes.cannot(
      'a layer has only solar and visible values, and no spectrum',
      method.broadband === 'grey' ? 'as grey' : 'as two steps',
      ['layers'],
    );
  if (design.window) notes.warn('the spectra are those of the centre of glass, without the frame.', ['window']);
  if ((design.roomAbsorptance ?? 1) < 1)
    notes.warn('the spectra are the glazing’s own, without the room.', ['roomAbsorptance']);
  const { wavelengths, transmittance, reflectanceFront, reflectanceBack, absorptances } = spectrum;
  const columns = [wavelengths, transmittance, reflectanceFront, reflectanceBack, ...absorptances];
  const headings = [
    'wavelength (um)',
    'transmittance',
    'reflectanceFront',
    'reflectanceBack',
    ...absorptances.map((_, layer) => `absorptance${layer + 1}`),
  ];
  return {
    value: toCsv([headings, ...wavelengths.map((_, row) => columns.map((column) => column[row]))]),
    warnings: notes.warnings,
  };
}
