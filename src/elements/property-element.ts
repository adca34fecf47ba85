import { LitElement } from 'lit';

/**
 * - `flag` and `text` live in their attribute, as on native controls.
 * - `value` holds anything, and its attribute sets it.
 * - `callback` has no attribute.
 */
export type PropertyKind = 'flag' | 'text' | 'value' | 'callback';

export const attributeFor = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

/**
 * An element whose properties take effect at once. Lit's own reflect, and are upgraded, only at the next
 * render, which is too late for a form that is read in the same tick. Subclasses may still use Lit's.
 */
export abstract class PropertyElement extends LitElement {
  /** @internal */
  static kinds: Record<string, PropertyKind> = {};

  /** @internal Adds properties to a class. An accessor that the class has already is kept. */
  static define(kinds: Record<string, PropertyKind>): void {
    this.kinds = { ...this.kinds, ...kinds };
    for (const [name, kind] of Object.entries(kinds)) {
      const attribute = attributeFor(name);
      if (Object.hasOwn(this.prototype, name)) continue;
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: PropertyElement) {
          return kind === 'flag'
            ? this.hasAttribute(attribute)
            : kind === 'text'
              ? (this.getAttribute(attribute) ?? '')
              : this.#values[name];
        },
        set(this: PropertyElement, value: unknown) {
          if (kind === 'flag') this.toggleAttribute(attribute, value === '' || !!value);
          else if (kind !== 'text') {
            this.#values[name] = value;
            this.invalidate(name);
          } else if (value == null) this.removeAttribute(attribute);
          else this.setAttribute(attribute, value as string);
        },
      });
    }
  }

  static override get observedAttributes(): string[] {
    const names = Object.keys(this.kinds).filter((name) => this.kinds[name] !== 'callback');
    return [...super.observedAttributes, ...names.map(attributeFor)];
  }

  #values: Record<string, unknown> = {};

  override attributeChangedCallback(attribute: string, old: string | null, text: string | null): void {
    const name = attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    const kind = (this.constructor as typeof PropertyElement).kinds[name];
    // Through the accessor, so that a property set before the upgrade is left to win.
    if (kind === 'value') Reflect.set(Object.getPrototypeOf(this), name, text, this);
    else if (kind && old !== text) this.invalidate(name);
    super.attributeChangedCallback(attribute, old, text);
  }

  override connectedCallback(): void {
    // What was set before the element was defined, or as a subclass's field, hides the accessor.
    for (const name in (this.constructor as typeof PropertyElement).kinds) {
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name as keyof this];
      delete this[name as keyof this];
      this[name as keyof this] = value;
    }
    super.connectedCallback();
  }

  /** @internal A property has changed. */
  abstract invalidate(name?: string): void;
}
