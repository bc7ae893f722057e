import * as z from 'zod';
import { catalogOf, type Plugin } from './plugin.ts';
import { designSchema } from './schema/design.ts';

/**
 * The design file's JSON Schema (draft 7), for editors. It has every key and name; units and ranges are checked only
 * when a design is read.
 *
 * @param plugin - Its names and keys are allowed too.
 * @category Designs
 */
export function designJsonSchema(plugin?: Plugin): Record<string, unknown> {
  return {
    title: 'Fenestra design',
    ...z.toJSONSchema(designSchema(catalogOf(plugin)), { io: 'input', target: 'draft-7', reused: 'ref' }),
  };
}
