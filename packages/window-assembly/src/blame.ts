import { GasError } from '@fenestra/gases';
import { OpticsError } from '@fenestra/optics';
import { ShadeError } from '@fenestra/shading-devices';
import { SpectrumError } from '@fenestra/spectral';
import { AssemblyError, type KeyPath } from './errors.ts';

const INPUT_ERRORS = [GasError, OpticsError, SpectrumError];

/**
 * Runs a step of a lower package, and adds the place in the description to any refusal.
 *
 * @category Internals
 */
export function blame<Result>(path: KeyPath, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (error instanceof ShadeError) throw new AssemblyError(error.reason, error.key ? [...path, error.key] : path);
    for (const kind of INPUT_ERRORS) if (error instanceof kind) throw new AssemblyError(error.message, path);
    throw error;
  }
}
