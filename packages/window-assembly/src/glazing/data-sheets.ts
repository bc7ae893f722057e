import { isSpectral, stackBand } from '@fenestra/optics';
import type { Construction } from './construction.ts';
import type { Element } from './element.ts';
import type { GlassLayer } from './layers.ts';

/** A pane's visible and solar transmittances differ by more than this factor if it is coated or tinted to pass one of them. */
const SELECTIVE = 1.2;

/** A face whose emissivity is lower than this also reflects the near infrared. */
const SELECTIVE_EMISSIVITY = 0.3;

/** What a user should know about panes that are given by their averages. */
export function dataSheetWarnings(setup: Construction): string[] {
  const panes = setup.solids.flatMap((layer, solid) =>
    layer.type === 'glass' ? [{ layer, element: setup.elements[solid], key: `layers[${2 * solid}]` }] : [],
  );
  const averaged = panes.filter(({ layer }) => !isSpectral(layer.optics));
  const warnings = averaged
    .filter(({ layer }) => layer.coated && !layer.infrared)
    .map(
      ({ key }) =>
        `${key}: it is coated but gives no emissivity, so that of uncoated glass is used; add "infrared" to set it.`,
    );
  const selects = ({ layer, element }: (typeof panes)[number]): boolean => isSelective(layer, element, setup);
  const selective = averaged.some(selects) ? panes.filter(selects) : [];
  if (selective.length < 2) return warnings;
  const error =
    setup.method.broadband === 'grey' ||
    averaged.some(({ layer }) => !('visible' in layer.optics && layer.optics.visible))
      ? 'as grey layers, SHGC can be 0.08 too low'
      : 'in two bands, SHGC can be 0.04 off';
  return [
    ...warnings,
    `${selective.map(({ key }) => key).join(' and ')} are spectrally selective, and averages of such panes do not multiply: ${error}. Their spectra, from the makers’ files, would be better.`,
  ];
}

function isSelective({ optics }: GlassLayer, element: Element, { method }: Construction): boolean {
  const { emissivityFront, emissivityBack, transmittance } = element.thermal;
  if (Math.min(emissivityFront, emissivityBack) + transmittance < SELECTIVE_EMISSIVITY) return true;
  const [solar, visible] = (['solar', 'visible'] as const).map((band) => {
    if (!isSpectral(optics)) return optics[band]?.transmittance;
    const weighting = method.opticalStandard[band];
    return weighting && stackBand({ layers: [element.optics()[0].layer], weighting, band })?.beam().transmittance;
  });
  return (
    solar !== undefined && visible !== undefined && Math.max(solar, visible) > SELECTIVE * Math.min(solar, visible)
  );
}
