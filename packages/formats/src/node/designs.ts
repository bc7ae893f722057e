import type { EnergyDesign } from '@fenestra/energy-analysis';
import type { Rating } from '@fenestra/window-assembly';
import { rateDesign } from '../design/rate.ts';
import { readDesign } from '../design/reader.ts';
import { filesOnDisk, readSource } from './disk.ts';

/**
 * Reads a design file, with the files that it names, and rates it, as `fenestra rate` does. The result is in SI, with
 * temperatures in kelvin. Import it from `@fenestra/formats/node`.
 *
 * ```js
 * const { uFactor, shgc } = rateFile('double.yaml').center;
 * ```
 *
 * @param path - Of a YAML or JSON design. The `file` paths in it are relative to its folder.
 * @throws A {@link FormatError} that names the file, the line and the key at fault.
 * @category Main calls
 */
export function rateFile(path: string | URL): Rating {
  return rateDesign(readSource(path), { files: filesOnDisk });
}

/**
 * Reads a design file, with the files that it names, into plain data in SI: what `rate`, `assemble` and the energy
 * analysis take.
 *
 * @param path - Of a YAML or JSON design. The `file` paths in it are relative to its folder.
 * @throws A {@link FormatError} that names the file, the line and the key at fault.
 * @category Files
 */
export function readDesignFile(path: string | URL): EnergyDesign {
  return readDesign(readSource(path), filesOnDisk);
}
