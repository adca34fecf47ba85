import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { FieldController } from '../field/field-controller.js';
import type { SlotName } from '../options/children.js';
import { TAGS_ID } from '../picker/control/tags.js';
import type { PickerHost } from '../picker/extras.js';
import type { PickerView } from '../picker/view.js';

/** Draws the slots that the page has filled. */
export class Slots implements ReactiveController {
  #host: PickerHost;
  #field: FieldController;
  /** Follows the text of `empty` while that is announced, since an app words it after it hears of the query. */
  #observer?: MutationObserver;

  constructor(host: PickerHost, field: FieldController) {
    this.#host = host;
    this.#field = field;
    host.addController(this);
  }

  adapt(view: PickerView): PickerView {
    const { multiple, selectedKeys, activeTag } = view.state;
    const summary = selectedKeys.length ? this.#render('summary') : undefined;
    return {
      ...view,
      startSlot: this.#render('start'),
      // The tag that the keyboard is on has to show, since Delete would remove it.
      summarySlot: activeTag < 0 ? summary : undefined,
      ...(summary && { placeholder: '' }),
      ...(summary && (multiple ? { maxTags: 0 } : { customSelected: () => summary })),
      aboveRows: [view.aboveRows, this.#render('header')],
      belowRows: this.#render('footer'),
      emptySlot: this.#render('empty'),
      announcement: this.#announcement(view),
    };
  }

  hostUpdated(): void {
    this.#observer?.disconnect();
    if (!this.#host.shadowRoot!.querySelector('slot[name=empty]')) return;
    this.#observer ??= new MutationObserver(() => this.#host.requestUpdate());
    for (const child of this.#childrenIn('empty'))
      this.#observer.observe(child, { subtree: true, childList: true, characterData: true });
  }

  #childrenIn(name: SlotName): Element[] {
    return this.#field.options.list.children.slotted.filter((child) => child.getAttribute('slot') === name);
  }

  #render(name: SlotName): TemplateResult | undefined {
    if (!this.#childrenIn(name).length) return undefined;
    const isSummary = name === 'summary';
    return html`<div part=${name} class=${isSummary ? 'text' : 'slot'} id=${isSummary ? TAGS_ID : nothing}><slot name=${name}></slot></div>`;
  }

  /** What is drawn in place of a message is also said in its place. */
  #announcement({ announcement, message }: PickerView): string {
    if (announcement !== message('noMatches') && announcement !== message('noOptions')) return announcement;
    const texts = this.#childrenIn('empty').map((child) => child.textContent);
    return texts.join(' ').replace(/\s+/g, ' ').trim() || announcement;
  }
}
