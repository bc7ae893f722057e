import { inspect } from 'node:util';

const WRONG = [undefined, null, 'text', NaN, {}, [], [{}]];

/** Each wrong value in place of the value itself, and then in place of each of its first few parts. */
function* spoilt(value, isWhole, depth = 4) {
  yield* WRONG;
  if (depth === 0 || typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || isWhole(value)) return;
  for (const key of Object.keys(value).slice(0, 6)) {
    for (const part of spoilt(value[key], isWhole, depth - 1))
      yield Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: part });
  }
}

const holdsNaN = (value) =>
  typeof value === 'object' && value !== null ? Object.values(value).some(holdsNaN) : Number.isNaN(value);

/**
 * Calls a function with its right arguments, with none, and with each argument and each of its fields spoilt in turn.
 * Gives a line for each NaN, and for each error that is not one of `errors`. What `isWhole` picks is not taken apart,
 * since the package made it.
 */
export function faultsWhenSpoilt(call, args, { errors, isWhole }) {
  const wrongCalls = [[], ...[...spoilt(args, isWhole)].slice(WRONG.length)];
  return [args, ...wrongCalls].flatMap((given) => {
    const fault = (what) => [`${what} from ${inspect(given, { depth: 4 })}`];
    try {
      return holdsNaN(call(...given)) ? fault('NaN') : [];
    } catch (error) {
      return given !== args && errors.some((kind) => error instanceof kind) ? [] : fault(error);
    }
  });
}
