import type { Key } from './types.js';

type Result<K> =
  { readonly value: K; readonly issues?: undefined } | { readonly issues: readonly { readonly message: string }[] };

/** A schema for one list's keys, in version 1 of the Standard Schema interface (standardschema.dev). */
export interface KeySchema<K extends Key> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (input: unknown) => Result<K>;
    /** For inference only. */
    readonly types?: { readonly input: K; readonly output: K };
  };
}

export const toSchema = <K extends Key>(validate: (input: unknown) => K): KeySchema<K> => ({
  '~standard': {
    version: 1,
    vendor: 'enum-picker',
    validate(input) {
      try {
        return { value: validate(input) };
      } catch (error) {
        return { issues: [{ message: (error as Error).message }] };
      }
    },
  },
});
