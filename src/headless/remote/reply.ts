import type { Converter } from '../../core/converter.js';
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
    this.converter = read(source);
  }

  reread(): void {
    this.converter = this.#read(this.#source);
  }
}
