import type { Settings } from './types.js';

export type EnumErrorCode =
  | 'ambiguous'
  | 'bad-csv'
  | 'bad-encoding'
  | 'bad-json'
  | 'bad-key'
  | 'bad-pointer'
  | 'bad-setting'
  | 'bad-source'
  | 'callback-failed'
  | 'create-failed'
  | 'http-error'
  | 'limit'
  | 'load-failed'
  | 'missing-field'
  | 'no-match'
  | 'partial-list'
  | 'timeout';

export interface EnumErrorDetails {
  /** The offending text. */
  text?: string;
  enumName?: string;
  /** The HTTP status, for `http-error`. */
  status?: number;
  cause?: unknown;
}

/** Registered, so that `instanceof` holds for an error from another copy of the library. */
const BRAND = Symbol.for('enum-picker.error');

/** Every refusal in the library. `code` is stable; the message is for people. */
export class EnumError extends Error {
  override name = 'EnumError';
  declare readonly code: EnumErrorCode;
  declare readonly text?: string;
  declare readonly enumName?: string;
  declare readonly status?: number;

  constructor(code: EnumErrorCode, message: string, details?: EnumErrorDetails) {
    super(message);
    Object.assign(this, { code }, details);
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === EnumError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}

/** Throws an error whose message starts with the list's name, so `complaint` reads "has no…" or "is not…". */
export function refuse(
  code: EnumErrorCode,
  { enumName }: Pick<Settings, 'enumName'>,
  complaint: string,
  text?: string,
): never {
  throw new EnumError(code, `${enumName ?? 'The list'} ${complaint}`, { text, enumName });
}

/** Tells of something that was passed over. `complaint` is worded as for `refuse`. */
export function warn({ enumName }: Pick<Settings, 'enumName'>, complaint: string): void {
  console.warn(`${enumName ?? 'The list'} ${complaint}`);
}

/** Wraps what the caller's code threw. Goes by name, since the error may come from another copy of the library. */
export function toEnumError(cause: unknown, code: EnumErrorCode = 'callback-failed'): EnumError {
  const error = cause as Error | undefined;
  return error?.name === 'EnumError'
    ? (error as EnumError)
    : new EnumError(code, error?.message || String(cause), { cause });
}

const MAX_LISTED = 30;

/** Names for an error's message, of which a long list gives only the first. */
export const listed = <T>(items: readonly T[], nameOf: (item: T) => string = String): string =>
  items.slice(0, MAX_LISTED).map(nameOf).join(', ') + (items.length > MAX_LISTED ? ', …' : '');
