import type { EnergyDesign } from '@fenestra/energy-analysis';
import { tiltOf, type Layer } from '@fenestra/window-assembly';
import type { DesignEntry } from '../schema/design.ts';
import type { LayerEntry } from '../schema/layers.ts';
import { readBsdf } from '../../products/bsdf.ts';
import { loadFile, within, type Context } from './context.ts';
import { buildAerogel } from './aerogel.ts';
import { buildGap, buildGases } from './gap.ts';
import { buildGlass } from './glass.ts';
import { buildMethod } from './method.ts';
import { buildFabric, buildVenetian } from './shades.ts';
import { buildWindow } from './window.ts';

export function buildDesign(entry: DesignEntry, context: Context): EnergyDesign {
  const { name, tilt, sun, conditions, roomAbsorptance, energy } = entry;
  const gases = buildGases(entry.gases ?? {}, within(context, 'gases'));
  const buildLayers = (layers: readonly LayerEntry[], owner: Context): Layer[] =>
    layers.map((layer, index) => buildLayer(layer, within(owner, 'layers', index), Object.keys(gases)));
  const design = {
    name,
    tilt,
    sun,
    conditions,
    roomAbsorptance,
    gases,
    layers: buildLayers(entry.layers, context),
    method: buildMethod(entry, context),
    ...buildWindow(entry, context, buildLayers),
  };
  const orientations = energy?.orientations?.map((one) => ({ ...one, tilt: one.tilt ?? tiltOf(design) }));
  return { ...design, energy: energy && { ...energy, orientations } };
}

function buildLayer(entry: LayerEntry, context: Context, ownGases: readonly string[]): Layer {
  switch (entry.type) {
    case 'glass':
      return buildGlass(entry, context);
    case 'gap':
      return buildGap(entry, context, ownGases);
    case 'aerogel':
      return buildAerogel(entry, context);
    case 'venetian':
      return buildVenetian(entry, context);
    case 'bsdf': {
      const { file, ...own } = entry;
      return { ...loadFile(context, readBsdf, file), ...own };
    }
    default:
      return buildFabric(entry, context);
  }
}
