import * as z from 'zod';
import { conditionsSchema } from './conditions.ts';
import { energySchema } from './energy.ts';
import { fraction, keys, signedAngle, size, text, tilt } from './fields.ts';
import { gasesSchema } from './gaps.ts';
import { layersSchema } from './layers.ts';
import { methodKeys } from './method.ts';
import { modelSize, windowSchema } from './window.ts';

/** The version of the design file's format that this release reads and writes. */
export const DESIGN_VERSION = 1;

export const designSchema = keys({
  $schema: z.string().optional(),
  version: z.literal(DESIGN_VERSION).optional(),
  name: text.optional(),
  ...methodKeys,
  tilt: tilt.optional().describe('0 faces up, 90 is upright, 180 faces down. By default 90, or 20 for a skylight.'),
  width: size.optional().describe('Of the whole product; by default 1 m.'),
  height: size.optional().describe('Of the whole product; by default 1 m.'),
  size: modelSize,
  sun: keys({ altitude: signedAngle.default(0), azimuth: signedAngle.default(0) })
    .optional()
    .describe('From the outward normal: up, and to the right seen from indoors.'),
  roomAbsorptance: fraction.optional().describe('The share of transmitted sun that the room keeps; by default 1.'),
  gases: gasesSchema.optional(),
  conditions: conditionsSchema.optional(),
  layers: layersSchema,
  window: windowSchema.optional().describe('The frame, dividers and sashes.'),
  energy: energySchema.optional().describe('How a year is run.'),
});

export type DesignEntry = z.output<typeof designSchema>;
