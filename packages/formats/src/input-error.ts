import { WeatherError } from '@fenestra/energy-analysis';
import { AssemblyError } from '@fenestra/window-assembly';
import { FormatError } from './errors.ts';

/** Whether an error is a refusal of the input, whose message is for the user, and not a fault of the program. */
export function isInputError(error: unknown): error is Error {
  return error instanceof FormatError || error instanceof AssemblyError || error instanceof WeatherError;
}
