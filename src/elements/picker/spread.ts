import { noChange, type ElementPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';

class Spread extends Directive {
  render(_props: object): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [props]: [object]): unknown {
    for (const [name, value] of Object.entries(props)) {
      if (value === undefined) element.removeAttribute(name);
      else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, value);
    }
    return noChange;
  }
}

/** Sets the headless picker's props on an element, as attributes. */
export const spread = directive(Spread);
