import { same } from '../core/equality.js';

interface Holding {
  identity: unknown[];
  result: Promise<unknown>;
  holders: number;
  request: AbortController;
}

const holdings = new Set<Holding>();

/** Whoever asks next for this identity starts again. Those who hold it keep it. */
export function forget(identity: unknown[]): void {
  for (const holding of holdings) if (same(holding.identity, identity)) holdings.delete(holding);
}

function startHolding(identity: unknown[], start: (signal: AbortSignal) => Promise<unknown>): Holding {
  const request = new AbortController();
  const holding = { identity, request, holders: 0, result: start(request.signal) };
  holding.result.catch(() => holdings.delete(holding));
  holdings.add(holding);
  return holding;
}

/** One `start` for all with the same identity, until each has aborted its signal. A failure is not kept. */
export function hold<T>(
  identity: unknown[],
  signal: AbortSignal,
  start: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  const holding = [...holdings].find((other) => same(other.identity, identity)) ?? startHolding(identity, start);
  holding.holders++;
  signal.addEventListener('abort', () => {
    holding.holders--;
    if (holding.holders > 0) return;
    holdings.delete(holding);
    holding.request.abort();
  });
  return holding.result as Promise<T>;
}
