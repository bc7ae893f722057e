import { FormatError } from '@fenestra/formats';

/**
 * A sweep that cannot be run as it was asked for. The message says what was wrong and what would be right.
 *
 * @category Errors
 */
export class SweepError extends FormatError {
  override readonly name: string = 'SweepError';
}
