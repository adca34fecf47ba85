/**
 * Gives an element properties that take effect at once. Lit's own reflect, and are upgraded, only at the next render,
 * which is too late for a form that is read in the same tick. Subclasses may still use Lit's.
 */
import { own } from '../../core/objects.js';
import { toCount } from '../../headless/state/limits.js';
import { attributeFor, type PropertyTable } from './kinds.js';

/** The method by which an element hears that a property was set. A symbol, so that it takes no name from a subclass. */
export const PROPERTY_CHANGED = Symbol('property changed');

type Host = HTMLElement & { [PROPERTY_CHANGED](name: string): void };
type Accessors = PropertyDescriptor & ThisType<Host>;

/** As in markup, the empty text switches a flag on. */
export const isOn = (value: unknown): boolean => value === '' || !!value;

const flagAccessors = (attribute: string): Accessors => ({
  get() {
    return this.hasAttribute(attribute);
  },
  set(value) {
    this.toggleAttribute(attribute, isOn(value));
  },
});

const textAccessors = (attribute: string): Accessors => ({
  get() {
    return this.getAttribute(attribute) ?? '';
  },
  set(text) {
    if (text == null) this.removeAttribute(attribute);
    else this.setAttribute(attribute, text);
  },
});

const countAccessors = (attribute: string): Accessors => ({
  ...textAccessors(attribute),
  get() {
    return toCount(this.getAttribute(attribute)) ?? null;
  },
});

/** The kinds of property that live in their attributes. */
const REFLECTED: Record<string, (attribute: string) => Accessors> = {
  flag: flagAccessors,
  text: textAccessors,
  count: countAccessors,
};

const storedValues = new WeakMap<Host, Record<string, unknown>>();

const storedAccessors = (name: string): Accessors => ({
  get() {
    return storedValues.get(this)?.[name];
  },
  set(value) {
    storedValues.set(this, { ...storedValues.get(this), [name]: value });
    this[PROPERTY_CHANGED](name);
  },
});

/** The properties of all the elements, by their attributes. */
const propertyNames = new Map<string, string>();

/** Adds the accessors for a table's properties to a class. */
export function defineAccessors(prototype: Host, table: PropertyTable): void {
  for (const [name, { kind }] of Object.entries(table)) {
    const attribute = attributeFor(name);
    propertyNames.set(attribute, name);
    if (kind === 'accessor') continue;
    const accessors = REFLECTED[kind]?.(attribute) ?? storedAccessors(name);
    Object.defineProperty(prototype, name, { ...accessors, configurable: true });
  }
}

/** Passes a change of an attribute on to its property, if the table has one. */
export function applyAttribute(
  host: Host,
  table: PropertyTable,
  attribute: string,
  old: string | null,
  text: string | null,
): void {
  const name = propertyNames.get(attribute)!;
  const kind = own(table, name)?.kind;
  if (!kind || kind === 'callback') return;
  // Through the class's accessor, so that a property that was set before the upgrade is left to win.
  if (!REFLECTED[kind]) Reflect.set(Object.getPrototypeOf(host), name, text, host);
  else if (old !== text) host[PROPERTY_CHANGED](name);
}

/** Sets again each property that hides its accessor: one set before the element was defined, or a subclass's field. */
export function upgradeProperties(host: Host, table: PropertyTable): void {
  for (const name of Object.keys(host)) {
    if (!Object.hasOwn(table, name)) continue;
    const value: unknown = Reflect.get(host, name);
    Reflect.deleteProperty(host, name);
    Reflect.set(host, name, value);
  }
}
