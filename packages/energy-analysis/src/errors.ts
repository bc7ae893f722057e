/**
 * Weather, a place or a time that cannot be used. A fault in the design or in a step's inputs is an `AssemblyError` of
 * `@fenestra/window-assembly` instead.
 *
 * @category Errors
 */
export class WeatherError extends RangeError {
  override readonly name = 'WeatherError';
}
