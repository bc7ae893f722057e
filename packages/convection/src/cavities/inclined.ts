import { NOT_NEGATIVE, POSITIVE, refuse, requireNumber } from '../checks.ts';
import { sine } from '../rayleigh.ts';
import { aspectBelow, rayleighAbove, requireFlow, type CavityFlow } from './correlation.ts';

/**
 * The Nusselt number of a level or sloping cavity that is heated from below, by Hollands's correlation.
 *
 * ```text
 * Nu = 1 + 1.44 [1 − 1708 / R]⁺ (1 − 1708 (sin 1.8γ)^1.6 / R) + [(R / 5830)^(1/3) − 1]⁺
 * R  = Ra cos γ
 * ```
 *
 * γ is the tilt, and [x]⁺ is the larger of x and 0.
 *
 * **Range.** A tilt under 60°, Ra up to 10⁵, and a cavity at least 20 times as long as wide.
 *
 * **Source.** Hollands, Unny, Raithby and Konicek (1976), as in Ferguson and Wright (1984), equation 7.23.
 *
 * @param flow - The Rayleigh number Ra on the cavity's width, and the tilt γ in degrees, where 0 is level.
 * @returns The Nusselt number Nu: the heat flow over that of conduction alone.
 * @category Nusselt numbers
 * @example
 * hollands({ rayleigh: 1e4, tilt: 0 }); // 2.391
 */
export function hollands(flow: Pick<CavityFlow, 'rayleigh' | 'tilt'>): number {
  requireFlow(flow);
  const { rayleigh, tilt } = flow;
  const driving = rayleigh * sine(90 - tilt);
  if (driving <= 1708) return 1;
  const rolls = 1.44 * (1 - 1708 / driving) * (1 - (1708 * sine(1.8 * tilt) ** 1.6) / driving);
  return 1 + rolls + Math.max(0, Math.cbrt(driving / 5830) - 1);
}

/**
 * The Nusselt number of a cavity that slopes at 60° and is heated from below, by ElSherbiny's correlation.
 *
 * ```text
 * Nu  = max(Nu₁, Nu₂)
 * Nu₁ = (1 + [0.0936 Ra^0.314 / (1 + G)]⁷)^(1/7)
 * Nu₂ = (0.104 + 0.175 / A) Ra^0.283
 * G   = 0.5 / [1 + (Ra / 3160)^20.6]^0.1
 * ```
 *
 * **Range.** Ra up to 2·10⁷, and A from 5 to 110.
 *
 * **Source.** ElSherbiny, Raithby and Hollands (1982), as in Ferguson and Wright (1984), equations 7.19 to 7.22.
 *
 * @param rayleigh - The Rayleigh number Ra, on the cavity's width.
 * @param aspectRatio - The aspect ratio A: the cavity's height over its width.
 * @returns The Nusselt number Nu: the heat flow over that of conduction alone.
 * @category Nusselt numbers
 * @example
 * elsherbinyAt60(1e4, 80); // 1.62
 */
export function elsherbinyAt60(rayleigh: number, aspectRatio: number): number {
  requireNumber(rayleigh, 'rayleigh', NOT_NEGATIVE);
  requireNumber(aspectRatio, 'aspectRatio', POSITIVE);
  const g = 0.5 / (1 + (rayleigh / 3160) ** 20.6) ** 0.1;
  return Math.max(
    (1 + ((0.0936 * rayleigh ** 0.314) / (1 + g)) ** 7) ** (1 / 7),
    (0.104 + 0.175 / aspectRatio) * rayleigh ** 0.283,
  );
}

/**
 * Extends a correlation for upright cavities to every tilt γ, as VISION, WINDOW and ISO 15099 all do.
 *
 * ```text
 * Nu = Hollands's correlation                   γ < 60°
 *      Nu₉₀ + (Nu₆₀ − Nu₉₀) (90° − γ) / 30°     60° ≤ γ < 90°
 *      1 + (Nu₉₀ − 1) sin γ                     γ ≥ 90°
 * ```
 *
 * Nu₉₀ is the upright correlation's value, and Nu₆₀ is {@link elsherbinyAt60}. That and {@link hollands} disagree at
 * 60°, so there is a step there.
 *
 * **Range.** Tilts from 0° to 180°, within the range of the correlation that serves at that tilt.
 *
 * **Source.** Ferguson and Wright (1984), section 2.2.7.2. The last line is the scaling of Arnold et al. (1974).
 *
 * @param flow - The Rayleigh number, the aspect ratio, and the tilt γ in degrees, where 0 is heated from below.
 * @param upright - Gives the Nusselt number of the same cavity were it upright.
 * @returns The Nusselt number Nu: the heat flow over that of conduction alone.
 * @category Cavity correlations
 * @example
 * atAnyTilt({ rayleigh: 2e4, aspectRatio: 80, tilt: 150 }, wright); // 1.344
 */
export function atAnyTilt(flow: CavityFlow, upright: (rayleigh: number, aspectRatio: number) => number): number {
  requireFlow(flow);
  if (typeof upright !== 'function') refuse(upright, 'upright', 'a function such as wright');
  const { rayleigh, aspectRatio, tilt } = flow;
  if (tilt < 60) return hollands(flow);
  const vertical = upright(rayleigh, aspectRatio);
  if (tilt >= 90) return 1 + (vertical - 1) * sine(tilt);
  return vertical + ((elsherbinyAt60(rayleigh, aspectRatio) - vertical) * (90 - tilt)) / 30;
}

/** The limits of {@link atAnyTilt} (Ferguson and Wright 1984, section 2.2.7.2), given those of the upright correlation. */
export function outsideTiltedRange(flow: CavityFlow, upright = { rayleigh: 2e7, aspectRatio: 5 }): string | null {
  requireFlow(flow);
  const limits = flow.tilt < 60 ? { rayleigh: 1e5, aspectRatio: 20 } : upright;
  return rayleighAbove(flow.rayleigh, limits.rayleigh) ?? aspectBelow(flow, limits.aspectRatio);
}

/** The flow round the ends of a short upright cavity (ElSherbiny, Raithby and Hollands 1982). */
export function shortCavity(rayleigh: number, aspectRatio: number): number {
  // Below this the formula is under 1, and its power is the costliest step of a solution.
  return rayleigh < 184 * aspectRatio ? 1 : Math.max(1, 0.242 * (rayleigh / aspectRatio) ** 0.272);
}
