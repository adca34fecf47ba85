import type { Converter } from './converter.js';
import { toConverter } from './create.js';
import type { ConverterFactory } from './inference.js';
import type { Settings } from './types.js';

/** What is defined once for a page. Higher layers add their own entries to this interface. */
export interface Registry {
  enums: Map<string, Converter>;
  /** Called whenever an entry changes; with its name, if only the users of one name are concerned. */
  listeners: Set<(enumName?: string) => void>;
}

const REGISTRY = Symbol.for('enum-picker.registry');

/** Lives on the global object, so that every copy of the library sees the same one. */
export function registry(): Registry {
  return ((globalThis as Record<symbol, Registry>)[REGISTRY] ??= {
    enums: new Map(),
    listeners: new Set(),
  });
}

export function announce(enumName?: string): void {
  for (const listener of [...registry().listeners]) listener(enumName);
}

export function nameEnum(name: string, source: unknown, settings?: Settings): Converter {
  const converter = toConverter(source, { enumName: name, ...settings });
  registry().enums.set(name, converter);
  announce(name);
  return converter;
}

/** Names a list for `enum-name`. It may come after the elements that use it, and may come again. */
export const defineEnum = nameEnum as ConverterFactory<[name: string]>;

export function getEnum(name: string): Converter | undefined {
  return registry().enums.get(name);
}
