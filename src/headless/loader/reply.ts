import type { Converter } from '../../core/converter.js';
import { toEnumError } from '../../core/error.js';
import type { Source } from '../../core/source.js';

export type Read = (source: Source) => Converter;

/** Options that a loader sent. They are kept as they came, so that new settings need no new request. */
export class Reply {
  converter: Converter;

  #source: Source;
  #read: Read;

  constructor(source: Source, read: Read) {
    this.#source = source;
    this.#read = read;
    this.converter = this.#convert();
  }

  reread(): void {
    this.converter = this.#convert();
  }

  /** The reply has arrived, so whatever fails here is no failure to load. */
  #convert(): Converter {
    try {
      return this.#read(this.#source);
    } catch (cause) {
      throw toEnumError(cause, 'bad-source');
    }
  }
}
