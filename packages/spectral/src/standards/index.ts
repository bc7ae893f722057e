import type { OpticalStandard } from '../optical-standard.ts';
import { astmG173, astmG173Direct } from './astm-g173.ts';
import { en410 } from './en-410.ts';
import { iso9050 } from './iso-9050-1990.ts';
import { nfrc300 } from './nfrc-300.ts';
import { window4Weightings } from './window-4.ts';

/**
 * The built-in standards, by the names that a design file gives as `opticalStandard`. Each entry is an
 * {@link OpticalStandard}, whose own description names its tables.
 *
 * @category Optical standards
 */
export const opticalStandards: Readonly<Record<string, OpticalStandard>> = {
  'nfrc-300': nfrc300,
  window4: window4Weightings,
  'en-410': en410,
  'iso-9050': iso9050,
  'iso-9050-1990': iso9050,
  'astm-g173': astmG173,
  'astm-g173-direct': astmG173Direct,
};
