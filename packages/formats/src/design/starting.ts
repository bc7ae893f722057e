import { builtInShades } from '@fenestra/shading-devices';
import { refuseArgument } from '../checks.ts';
import { writtenAs } from './schema/shades.ts';

/**
 * The keys that a new layer of a built-in kind of shade starts with in a design file.
 *
 * @param type - A key of `builtInShades` in `@fenestra/shading-devices`.
 * @param material - The name of a library material, in place of the kind's usual one.
 * @category Designs
 * @example
 * startingLayer('venetian').slatWidth; // '25 mm'
 */
export function startingLayer(type: string, material?: string): Readonly<Record<string, unknown>> {
  if (!Object.hasOwn(builtInShades, type))
    refuseArgument('The type of shade', `one of ${Object.keys(builtInShades).join(', ')}`, type);
  const { parameters, startingMaterial } = builtInShades[type];
  const starts = Object.entries(parameters).flatMap(([key, parameter]) =>
    'quantity' in parameter && parameter.start !== undefined
      ? [[key, writtenAs(parameter, parameter.start)] as const]
      : [],
  );
  const library = material ?? startingMaterial;
  return { type, ...Object.fromEntries(starts), ...(library && { material: { library } }) };
}
