import { same } from '../../core/equality.js';

type Props = Record<string, unknown>;

/** Records and arrays that are written inline. They are the same while they hold the same things. */
const INLINE = ['settings', 'include', 'exclude', 'memberSettings'];

/**
 * Tells which props a render assigns anew. React hands over all of them each time, and a list that is assigned is
 * read, so one that is merely passed again has to be left out.
 */
export class Assignments {
  #props: Props = {};
  /** What `options` held, since rows may be pushed to the same array. */
  #items?: unknown[];

  isNew(name: string, value: unknown): boolean {
    if (name === 'options' && Array.isArray(value) && !same(value, this.#items)) return true;
    return !same(value, this.#props[name], INLINE.includes(name) ? 2 : 0);
  }

  /** The props that differ from the last ones taken. One that has gone is `undefined`. */
  take(props: Props): Props {
    const names = Object.keys({ ...this.#props, ...props }).filter((name) => this.isNew(name, props[name]));
    if (names.includes('options')) this.#items = Array.isArray(props.options) ? [...props.options] : undefined;
    this.#props = props;
    return Object.fromEntries(names.map((name) => [name, props[name]]));
  }
}
