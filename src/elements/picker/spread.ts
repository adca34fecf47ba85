import { noChange, type ElementPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';

class Spread extends Directive {
  #isFirst = true;

  render(_props: object): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [props]: [object]): unknown {
    for (const [name, value] of Object.entries(props)) {
      const old = this.#isFirst ? null : element.getAttribute(name);
      if (value === undefined) {
        if (old !== null) element.removeAttribute(name);
      } else if (old !== String(value)) element.setAttribute(name, value);
    }
    this.#isFirst = false;
    return noChange;
  }
}

/** Sets the headless picker's props on an element, as attributes. */
export const spread = directive(Spread);
