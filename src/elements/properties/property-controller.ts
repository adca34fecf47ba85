import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { toCount } from '../../headless/state/limits.js';
import { attributeFor, namesByAttribute, type PropertyTable } from './kinds.js';

type Host = HTMLElement & ReactiveControllerHost;
type Accessors<Element> = PropertyDescriptor & ThisType<Element>;

/** As in markup, the empty text switches a flag on. */
export const isOn = (value: unknown): boolean => value === '' || !!value;

const flagAccessors = (attribute: string): Accessors<Element> => ({
  get() {
    return this.hasAttribute(attribute);
  },
  set(value) {
    this.toggleAttribute(attribute, isOn(value));
  },
});

const textAccessors = (attribute: string): Accessors<Element> => ({
  get() {
    return this.getAttribute(attribute) ?? '';
  },
  set(text) {
    if (text == null) this.removeAttribute(attribute);
    else this.setAttribute(attribute, text);
  },
});

const countAccessors = (attribute: string): Accessors<Element> => ({
  ...textAccessors(attribute),
  get() {
    return toCount(this.getAttribute(attribute)) ?? null;
  },
});

/** The kinds of property that live in their attributes. */
const REFLECTED: Record<string, (attribute: string) => Accessors<Element>> = {
  flag: flagAccessors,
  text: textAccessors,
  count: countAccessors,
};

/**
 * Gives an element properties that take effect at once. Lit's own reflect, and are upgraded, only at the next
 * render, which is too late for a form that is read in the same tick. Subclasses may still use Lit's.
 */
export class PropertyController implements ReactiveController {
  /** Adds a table's accessors to a class, whose instances each hold one of these controllers. */
  static define<E extends Host>(prototype: E, table: PropertyTable, heldBy: (element: E) => PropertyController): void {
    const storedAccessors = (name: string): Accessors<E> => ({
      get() {
        return heldBy(this).#values[name];
      },
      set(value) {
        const controller = heldBy(this);
        controller.#values[name] = value;
        controller.#onChange(name);
      },
    });

    for (const [name, { kind }] of Object.entries(table)) {
      if (kind === 'accessor') continue;
      const accessors = REFLECTED[kind]?.(attributeFor(name)) ?? storedAccessors(name);
      Object.defineProperty(prototype, name, { ...accessors, configurable: true });
    }
  }

  #host: Host;
  #table: PropertyTable;
  #onChange: (name: string) => void;
  #values: Record<string, unknown> = {};

  constructor(host: Host, table: PropertyTable, onChange: (name: string) => void) {
    this.#host = host;
    this.#table = table;
    this.#onChange = onChange;
    host.addController(this);
  }

  attributeChanged(attribute: string, old: string | null, text: string | null): void {
    const name = namesByAttribute(this.#table).get(attribute);
    if (!name) return;
    const { kind } = this.#table[name]!;
    if (kind in REFLECTED) {
      if (old !== text) this.#onChange(name);
    } else {
      // Through the class's accessor, so that a property set before the upgrade is left to win.
      Reflect.set(Object.getPrototypeOf(this.#host), name, text, this.#host);
    }
  }

  /** What was set before the element was defined, or as a subclass's field, hides the accessor. */
  hostConnected(): void {
    const host = this.#host;
    for (const name of Object.keys(host)) {
      if (!Object.hasOwn(this.#table, name)) continue;
      const value: unknown = Reflect.get(host, name);
      Reflect.deleteProperty(host, name);
      Reflect.set(host, name, value);
    }
  }
}
