import * as React from 'react';

type Act = (run: () => void) => unknown;

/**
 * Runs the handler of an element's event. A unit test has React warn of any update outside `act`, and cannot wrap
 * an event that the element sends by itself, such as `options-load`. Only a test runner sets the flag.
 */
export function actInTests(handle: () => void): void {
  if (!(globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT) return handle();
  // By text, since a bundler refuses a name that the installed React lacks. Before 18.3 it had the second.
  const act: Act | undefined = Reflect.get(React, 'act') ?? Reflect.get(React, 'unstable_act');
  if (act) act(() => void handle());
  else handle();
}
