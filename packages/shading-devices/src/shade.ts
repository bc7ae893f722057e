import { checkedDevice, type ShadingDevice } from './device.ts';
import { requireAmong, requireObject } from './errors.ts';
import { checkKind } from './check-kind.ts';
import type { ShadeKind, ShadeValues } from './kind.ts';
import * as kinds from './kinds/index.ts';
import { withDefaults } from './parameters.ts';

/**
 * A shade of the caller's own: a finished device, which {@link shadeOfKind} makes from a {@link ShadeKind}.
 *
 * @category Kinds of shade
 */
export interface CustomShade {
  readonly device: ShadingDevice;
  /** What it was made from, so that it can be described, drawn and controlled as a built-in kind can. */
  readonly made?: KindAndValues;
}

/**
 * A shade's kind, and its values with their defaults.
 *
 * @category Internals
 */
export interface KindAndValues {
  readonly kind: ShadeKind;
  readonly values: ShadeValues;
}

/** What each `type` is described by. */
type Descriptions = { custom: CustomShade } & {
  [Type in keyof typeof kinds]: Parameters<(typeof kinds)[Type]['create']>[0];
};

/**
 * Any shade, as plain data: a `type` from {@link builtInShades}, with the values that the kind's model takes. A `venetian`
 * has those of a {@link VenetianBlind}, a `roller` or a `screen` those of a {@link Fabric}, a `drape` those of a
 * {@link Drape}, and a `bsdf` those of a {@link MeasuredFabric}. The type `custom` is a {@link CustomShade}.
 *
 * @category Kinds of shade
 */
export type Shade = { [Type in keyof Descriptions]: { readonly type: Type } & Descriptions[Type] }[keyof Descriptions];

/**
 * The built-in kinds of shade, by their `type` in a design file. Each entry describes its own parameters.
 *
 * @category Kinds of shade
 */
export const builtInShades = { ...kinds } as unknown as Readonly<Record<string, ShadeKind>>;

const custom: ShadeKind = { label: 'Shade', parameters: {}, create: ({ device }) => device as ShadingDevice };

/**
 * The model of each `type` alone, as a function from a description to a device.
 *
 * @category Internals
 */
export const shadeKinds = Object.fromEntries(
  Object.entries({ ...builtInShades, custom }).map(([type, kind]) => [
    type,
    (description: ShadeValues) => checkedDevice(kind.create(withDefaults(kind.parameters, description))),
  ]),
) as unknown as { readonly [Type in keyof Descriptions]: (description: Descriptions[Type]) => ShadingDevice };

/**
 * Works out any shade's properties as a layer.
 *
 * @category Main calls
 * @example
 * createShade({ type: 'roller', ...shadeLibrary['white-roller'] }).infrared.emissivityFront; // 0.865
 */
export function createShade(shade: Shade): ShadingDevice {
  checkType(shade);
  return (shadeKinds[shade.type] as (description: Shade) => ShadingDevice)(shade);
}

/**
 * A shade of a kind that is not built in, as a layer for `rate`.
 *
 * @param kind - The kind's descriptor.
 * @param values - Its parameters in SI, and its `material` if it takes one.
 * @category Kinds of shade
 * @example
 * const blackout = { label: 'Blackout', parameters: {}, create: () => rollerShade(shadeLibrary['blackout-roller']) };
 * shadeOfKind(blackout, {}).type; // 'custom'
 */
export function shadeOfKind<Values extends object>(
  kind: ShadeKind<Values>,
  values: Partial<NoInfer<Values>>,
): { readonly type: 'custom' } & CustomShade {
  checkKind(kind);
  const complete = withDefaults(kind.parameters, values) as Values;
  return {
    type: 'custom',
    device: checkedDevice(kind.create(complete)),
    made: { kind, values: complete } as unknown as KindAndValues,
  };
}

/**
 * A shade's kind, and its values with their defaults, whether it is built in or not.
 *
 * @category Internals
 */
export function kindOf(shade: Shade): KindAndValues {
  checkType(shade);
  if (shade.type === 'custom') return shade.made ?? { kind: custom, values: {} };
  const kind = builtInShades[shade.type];
  return { kind, values: withDefaults(kind.parameters, shade as object) };
}

function checkType(shade: Shade): void {
  requireObject(shade, '', "a shade is an object such as { type: 'roller', material }");
  requireAmong(shade.type, Object.keys(shadeKinds), 'type');
}
