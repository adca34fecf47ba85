export const statuses = [
  { key: 8, value: 'Active' },
  { key: 23, value: 'OnLeave', label: 'On leave' },
  { key: 29, value: 'Pending' },
];

export const permissions = { None: 0, Read: 1, Write: 2, Execute: 4, All: 7 };

export const numbered = (count, extra = () => ({})) =>
  Array.from({ length: count }, (_, key) => ({ key, label: `Item ${key}`, ...extra(key) }));

/** What TypeScript compiles an enum to, reverse mappings and all. */
export function compiledEnum(members) {
  const compiled = {};
  for (const [name, key] of Object.entries(members)) {
    compiled[name] = key;
    if (typeof key === 'number') compiled[key] = name;
  }
  return compiled;
}

/** A loader whose calls wait in `searches` and `resolves` until the test answers them. */
export function manualLoader({ resolve = true } = {}) {
  const searches = [];
  const resolves = [];
  const call = (calls, request) => new Promise((answer, fail) => calls.push({ ...request, answer, fail }));
  return {
    searches,
    resolves,
    search: (request) => call(searches, request),
    resolve: resolve ? (keys, request) => call(resolves, { keys, ...request }) : undefined,
  };
}

export const sleep = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits for a condition, which it returns. */
export async function until(condition) {
  for (let tries = 0; tries < 1500; tries++) {
    const result = await condition();
    if (result) return result;
    await sleep(10);
  }
  throw new Error(`Never came true: ${condition}`);
}
