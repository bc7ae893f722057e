import type { OpticalProperties, StackProperties } from '@fenestra/optics';
import type { Color } from '@fenestra/spectral';
import { AssemblyError } from '../errors.ts';
import type { DeclaredValues } from '../methods/declared.ts';
import { rateCondition, type ConditionRating } from './condition-rating.ts';
import { Glazing } from './glazing.ts';
import { paneRange, thicknessOf, withoutShades } from './panes.ts';
import { withoutParts } from './optics.ts';

/** Properties for a beam from the system's `sun`, and for diffuse light. */
export type WithDiffuse<Properties> = Properties & { readonly diffuse: Properties };

/** Transmittances at normal incidence. */
export interface UltravioletRating {
  readonly transmittance: number | null;
  /** Weighted by Krochmann's damage function. */
  readonly krochmann: number | null;
  /** Weighted by the CIE damage function. */
  readonly damageWeighted: number | null;
}

/** Everything about the centre of glass, in SI. A result that the inputs cannot give is `null`. */
export interface CenterRating {
  /** In winter, in W/m²K. */
  readonly uFactor: number;
  readonly shgc: number | null;
  readonly shadingCoefficient: number | null;
  /** SHGC with the shades over SHGC without them; `null` unless there are both shades and panes. */
  readonly attenuationCoefficient: number | null;
  /** In W/m² (Finlayson et al. 1993, equation 5.5). */
  readonly relativeHeatGain: number | null;
  /** Of all that lies between the outer and inner panes, in W/mK; `null` with fewer than two panes. */
  readonly effectiveConductivity: number | null;
  readonly solar: WithDiffuse<StackProperties> | null;
  readonly visible: WithDiffuse<OpticalProperties> | null;
  readonly ultraviolet: UltravioletRating;
  /** At normal incidence; `reflected` is seen from outdoors. */
  readonly color: { readonly transmitted: Color; readonly reflected: Color } | null;
  /** Of transmitted daylight, under the optical standards that define it. */
  readonly colorRenderingIndex: number | null;
  readonly winter: ConditionRating;
  readonly summer: ConditionRating | null;
  /** Only under a method that has this condition. */
  readonly average?: ConditionRating | null;
  /** Only under `en`. */
  readonly declared?: DeclaredValues;
  /** Only under `vision`: the solar properties as polynomials in the cosine of incidence, from the constant term up. */
  readonly cosinePolynomials?: StackProperties<readonly number[]> | null;
}

/** Works out every centre-of-glass result. */
export function rateCenter(glazing: Glazing): CenterRating {
  const { optics, method } = glazing;
  const winter = rateCondition(glazing, 'winter');
  if (!winter) {
    throw new AssemblyError('a layer has no solar data, so this must be 0.', [
      'conditions',
      'winter',
      'solarIrradiance',
    ]);
  }
  const shadingCoefficient = glazing.shadingCoefficient();
  const [transmittance, krochmann, damageWeighted] = (['ultraviolet', 'krochmann', 'damageWeighted'] as const).map(
    (average) => optics.band(average)?.beam().transmittance ?? null,
  );
  const center: CenterRating = {
    uFactor: winter.uFactor,
    shgc: glazing.shgc(),
    shadingCoefficient,
    attenuationCoefficient: attenuationCoefficient(glazing),
    relativeHeatGain: shadingCoefficient === null ? null : 631 * shadingCoefficient + 7.78 * winter.uFactor,
    effectiveConductivity: effectiveConductivity(glazing),
    solar: withDiffuse(withoutParts(optics.solar()), withoutParts(optics.solarDiffuse())),
    visible: withDiffuse(optics.visible(), optics.visibleDiffuse()),
    ultraviolet: { transmittance, krochmann, damageWeighted },
    color: optics.color(),
    colorRenderingIndex: optics.colorRenderingIndex(),
    winter,
    summer: rateCondition(glazing, 'summer'),
    ...(method.conditions.average && { average: rateCondition(glazing, 'average') }),
  };
  return { ...center, ...method.ownResults?.(glazing, center) };
}

/** Finlayson et al. 1993, equation 5.6b, with the real flux, from the experiment of a unit temperature difference. */
function effectiveConductivity(glazing: Glazing): number | null {
  const { first, last } = paneRange(glazing.setup);
  if (last <= first) return null;
  const { uFactor, inwardFractions } = glazing.solve('winter');
  const width = thicknessOf(glazing.setup, 2 * first + 1, 2 * last - 1);
  return (uFactor * width) / (inwardFractions[2 * last] - inwardFractions[2 * first + 1]);
}

function attenuationCoefficient(glazing: Glazing): number | null {
  const { setup } = glazing;
  const layers = withoutShades(setup);
  if (layers.length === 0 || layers.length === setup.layers.length) return null;
  const [shaded, bare] = [glazing.shgc(), new Glazing({ ...setup, layers }).shgc()];
  return shaded !== null && bare !== null && bare > 1e-6 ? shaded / bare : null;
}

function withDiffuse<Properties>(beam: Properties | null, diffuse: Properties | null): WithDiffuse<Properties> | null {
  return beam && diffuse ? { ...beam, diffuse } : null;
}
