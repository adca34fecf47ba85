import { EnumError } from '../core/error.js';

/** A refusal with a further sentence. Any other error, and one with no advice, is given back as it is. */
export const withAdvice = (error: unknown, advice: string | undefined): unknown =>
  advice && error instanceof EnumError ? new EnumError(error.code, `${error.message} ${advice}`, error) : error;
