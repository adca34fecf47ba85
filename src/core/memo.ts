import { same } from './equality.js';

/** Remembers the last call, so that derived state keeps its identity until its inputs change. */
export function memo<Inputs extends unknown[], Result>(
  derive: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
  let last: Inputs | undefined;
  let result: Result;
  return (...inputs) => {
    if (!same(inputs, last)) result = derive(...inputs);
    last = inputs;
    return result;
  };
}
