import type { Source } from '../../core/source.js';
import type { Key } from '../../core/types.js';
import type { Loader } from '../types.js';

/** The keys that one loader is to be asked for at the end of this task. */
interface Batch {
  keys: Map<string, Key>;
  waiting: number;
  request: AbortController;
  reply: Promise<Source>;
}

const batches = new WeakMap<Loader, Batch>();

function startBatch(loader: Loader): Batch {
  const keys = new Map<string, Key>();
  const request = new AbortController();
  const reply = new Promise((send) => setTimeout(send)).then(() => {
    if (batches.get(loader) === batch) batches.delete(loader);
    return request.signal.aborted ? [] : loader.resolve!([...keys.values()], { signal: request.signal });
  });
  const batch = { keys, waiting: 0, request, reply };
  batches.set(loader, batch);
  return batch;
}

/** Asks a loader for keys, in one call with everyone else who asks it in this task. The last to abort aborts the call. */
export function resolveKeys(loader: Loader, keys: readonly Key[], signal: AbortSignal): Promise<Source> {
  const open = batches.get(loader);
  const batch = open?.waiting ? open : startBatch(loader);
  for (const key of keys) batch.keys.set(String(key), key);
  batch.waiting++;
  signal.addEventListener('abort', () => {
    batch.waiting--;
    if (batch.waiting === 0) batch.request.abort();
  });
  return batch.reply;
}
