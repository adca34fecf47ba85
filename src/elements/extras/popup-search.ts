import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { open } from '../../headless/actions/list.js';
import { searchesInPopup } from '../../headless/state/derive.js';
import type { Store } from '../../headless/state/store.js';
import { focusedIn } from '../field/focus.js';
import { tagId, TAGS_ID } from '../picker/control/tags.js';
import type { PickerHost } from '../picker/extras.js';
import type { PickerView } from '../picker/view.js';

/** A dead key, and the key that starts an input method, type nothing until a text field has focus. */
const STARTS_COMPOSING = ['Dead', 'Process'];

/** Draws `search-position="popup"`. While the list is open, the search box has the focus that the combobox had. */
export class PopupSearch implements ReactiveController {
  #host: PickerHost;
  #store: Store;
  #wasOpenedByTouchOnArrow = false;

  constructor(host: PickerHost, store: Store) {
    this.#host = host;
    this.#store = store;
    host.addController(this);
  }

  get box(): HTMLElement | undefined {
    return (this.#store.state.open && this.#host.shadowRoot?.querySelector<HTMLElement>('[part=search]')) || undefined;
  }

  adapt(view: PickerView): PickerView {
    if (!searchesInPopup(this.#store)) return view;
    const { state, controlProps } = view;
    return {
      ...view,
      state: { ...state, searchable: false, inputText: state.multiple ? '' : (state.selectedLabels[0] ?? '') },
      controlProps: { ...controlProps, 'aria-activedescendant': undefined, 'aria-autocomplete': undefined },
      aboveRows: this.#renderBox(view),
    };
  }

  hostConnected(): void {
    this.#host.shadowRoot!.addEventListener('pointerup', this.#onPointerUp);
    this.#host.shadowRoot!.addEventListener('keydown', this.#onKeydown);
  }

  /** By the microtask the popover is showing, and so can take focus. */
  hostUpdated(): void {
    if (this.box) queueMicrotask(() => this.#takeFocus());
    else this.#wasOpenedByTouchOnArrow = false;
  }

  #renderBox({ state, controlProps }: PickerView): TemplateResult {
    const activeTag = state.activeTag < 0 ? undefined : tagId(state.selectedKeys[state.activeTag]!);
    return html`<div class="search"><input part="search" role="searchbox" autocomplete="off" autocapitalize="off" spellcheck="false" aria-autocomplete="list" aria-controls=${activeTag ? TAGS_ID : controlProps['aria-controls']} aria-activedescendant=${activeTag ?? controlProps['aria-activedescendant'] ?? nothing} /></div>`;
  }

  #takeFocus(): void {
    const box = this.box as HTMLInputElement | undefined;
    if (!box || focusedIn(this.#host)?.getAttribute('role') !== 'combobox') return;
    if (this.#wasOpenedByTouchOnArrow) box.inputMode = 'none';
    box.focus({ preventScroll: true });
    box.setSelectionRange(box.value.length, box.value.length);
  }

  /** A user who taps the arrow means to browse, and gets no keyboard until a tap on the search box. */
  #onPointerUp = (event: Event): void => {
    const { pointerType, target } = event as PointerEvent;
    this.#wasOpenedByTouchOnArrow = pointerType === 'touch' && (target as Element).matches('[part=arrow]');
    if (target === this.box) this.box.inputMode = '';
  };

  #onKeydown = (event: Event): void => {
    const isOnCombobox = (event.target as Element).matches('div[part=input]') && searchesInPopup(this.#store);
    if (isOnCombobox && STARTS_COMPOSING.includes((event as KeyboardEvent).key)) open(this.#store);
  };
}
