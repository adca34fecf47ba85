import { mock } from 'node:test';
import { readOptions } from 'enum-picker/sources';

/** Reads a file, or data as JSON, and gives its keys and labels with the warnings that came of it. */
export function readWithWarnings(data, settings) {
  const warn = mock.method(console, 'warn', () => {});
  try {
    const file = typeof data === 'string' || Buffer.isBuffer(data) ? data : JSON.stringify(data);
    const converter = readOptions(file, settings);
    const warnings = warn.mock.calls.map((call) => call.arguments[0]);
    return { keys: converter.keys(), labels: converter.labels(), warnings };
  } finally {
    warn.mock.restore();
  }
}
