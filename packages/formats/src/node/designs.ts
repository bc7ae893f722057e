import type { EnergyDesign } from '@fenestra/energy-analysis';
import type { Rating } from '@fenestra/window-assembly';
import { rateDesign, type DesignOptions } from '../design/rate.ts';
import { readDesign } from '../design/reader.ts';
import { checkOptions } from '../options.ts';
import { filesOnDisk, readSource } from './disk.ts';

/**
 * Reads a design file, with the files that it names, and rates it, as `fenestra rate` does. The result is in SI, with
 * temperatures in kelvin.
 *
 * ```js
 * const { uFactor, shgc } = rateFile('double.yaml').center;
 * ```
 *
 * @param path - Of a YAML or JSON design. The `file` paths in it are relative to its folder.
 * @param options - A plugin, for your own gases, correlations and kinds of shade.
 * @throws A {@link FormatError} that names the file, the line and the key at fault.
 * @category Main calls
 */
export function rateFile(path: string | URL, options: Pick<DesignOptions, 'plugin'> = {}): Rating {
  checkOptions(options, ['plugin'], 'refused');
  return rateDesign(readSource(path), { files: filesOnDisk, plugin: options.plugin });
}

/**
 * Reads a design file, with the files that it names, into plain data in SI: what `rate`, `assemble` and the energy
 * analysis take.
 *
 * @param path - Of a YAML or JSON design. The `file` paths in it are relative to its folder.
 * @param options - A plugin, for your own gases, correlations and kinds of shade.
 * @throws A {@link FormatError} that names the file, the line and the key at fault.
 * @category Files
 */
export function readDesignFile(path: string | URL, options: Pick<DesignOptions, 'plugin'> = {}): EnergyDesign {
  checkOptions(options, ['plugin'], 'refused');
  return readDesign(readSource(path), filesOnDisk, options.plugin);
}
