import type { ReactiveController } from 'lit';
import { same } from '../../core/equality.js';
import type { Store } from '../../headless/state/store.js';
import { windowOf } from '../options/documents.js';
import type { PickerHost } from '../picker/extras.js';
import type { PickerActions, PickerView } from '../picker/view.js';

/** More than fit on a line of any screen. */
const MOST_TAGS = 60;

/** How many tags fit in the control beside all else that is in it. */
function countFitting(content: HTMLElement): number {
  const gap = parseFloat(getComputedStyle(content).columnGap);
  const widthOf = (element: HTMLElement): number => element.offsetWidth + gap;
  const [more, input] = ['more', 'input'].map((part) => content.querySelector<HTMLElement>(`[part=${part}]`));
  const tags = [...content.querySelectorAll<HTMLElement>('[part~=tag]')];
  let room =
    content.clientWidth - (more ? widthOf(more) : 0) - (parseFloat(getComputedStyle(input!).minWidth) || 0) + gap;
  const firstOutside = tags.findIndex((tag) => (room -= widthOf(tag)) < 0);
  return firstOutside < 0 ? Infinity : firstOutside;
}

/** Draws `single-line`. It draws every tag, measures, and draws fewer until they fit, all before the browser paints. */
export class SingleLine implements ReactiveController {
  #host: PickerHost;
  #store: Store;
  #fitting = Infinity;
  /** Whether the user of a read-only picker, which has no list to open, has asked to see all the tags. */
  #isExpanded = false;
  /** What the tags were last fitted for. */
  #inputs?: unknown[];
  #observer?: ResizeObserver;

  constructor(host: PickerHost, store: Store) {
    this.#host = host;
    this.#store = store;
    host.addController(this);
  }

  /** The DOMs of unit tests lay nothing out. */
  get #isOn(): boolean {
    return this.#host.singleLine && this.#host.isConnected && !!windowOf(this.#host).visualViewport;
  }

  adapt(view: PickerView): PickerView {
    if (!this.#isOn || !view.maxTags) return view;
    const maxTags = Math.min(this.#host.maxTags ?? MOST_TAGS, this.#fitting);
    return { ...view, maxTags, extraTags: this.#isExpanded ? MOST_TAGS : 0 };
  }

  /** More tags would make the control grow. The list shows what is picked. */
  adaptActions(actions: PickerActions): PickerActions {
    if (!this.#host.singleLine) return actions;
    const expand = (more: boolean): void => {
      this.#isExpanded = more;
      this.#host.requestUpdate();
    };
    return { ...actions, showMoreTags: this.#store.locked ? expand : actions.toggleList };
  }

  hostUpdate(): void {
    const { selectedLabels, query, activeTag } = this.#store.state;
    const inputs = [selectedLabels, !query, activeTag, this.#store.locked, this.#host.selectedTemplate];
    if (!same(inputs, this.#inputs)) this.#fitting = Infinity;
    this.#inputs = inputs;
    this.#isExpanded &&= this.#store.locked;
  }

  hostUpdated(): void {
    const content = this.#host.shadowRoot!.querySelector<HTMLElement>('.content')!;
    const isOneLine = content.classList.toggle('one-line', this.#isOn && !this.#isExpanded);
    if (!isOneLine) return this.hostDisconnected();
    if (!this.#observer) this.#followWidth(content);
    // One always shows, with an ellipsis if it must, until the user needs the room to type.
    const fitting = Math.max(countFitting(content), this.#store.state.query ? 0 : 1);
    if (fitting >= this.#fitting) return;
    this.#fitting = fitting;
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  /** It waits for a frame, since a change of size inside an observer's callback is reported as an error. */
  #followWidth(content: Element): void {
    const view = windowOf(this.#host);
    const refit = (): void => {
      this.#fitting = Infinity;
      this.#host.requestUpdate();
    };
    this.#observer = new view.ResizeObserver(() => view.requestAnimationFrame(refit));
    this.#observer.observe(content);
    void view.document.fonts.ready.then(refit);
  }
}
