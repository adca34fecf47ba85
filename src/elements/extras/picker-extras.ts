import type { ReactiveController } from 'lit';
import { endEntries, endLastEntry } from '../../headless/actions/entries.js';
import type { Store } from '../../headless/state/store.js';
import type { PickerConfig } from '../../headless/types.js';
import type { FieldController } from '../field/field-controller.js';
import type { Extras, PickerHost } from '../picker/extras.js';
import type { PickerActions, PickerView } from '../picker/view.js';
import { Dependency } from './dependency/dependency.js';
import { PopupFocus } from './popup-focus.js';
import { PopupSearch } from './popup-search.js';
import { SingleLine } from './single-line.js';
import { Slots } from './slots.js';
import { adoptExtraStyles } from './styles.js';
import { WrongValues } from './wrong-values.js';

/** Holds the controllers of one picker's extras. */
export class PickerExtras implements Extras, ReactiveController {
  #host: PickerHost;
  #store: Store;
  #search: PopupSearch;
  #slots: Slots;
  #focus: PopupFocus;
  #singleLine: SingleLine;

  constructor(host: PickerHost, field: FieldController) {
    this.#host = host;
    this.#store = field.store;
    host.addController(this);
    new Dependency(host, field);
    new WrongValues(host);
    this.#search = new PopupSearch(host, field.store);
    this.#slots = new Slots(host, field);
    this.#focus = new PopupFocus(host, field);
    this.#singleLine = new SingleLine(host, field.store);
  }

  get searchBox(): HTMLElement | undefined {
    return this.#search.box;
  }

  config(): PickerConfig {
    const { searchPosition, entrySeparators } = this.#host;
    return { searchPosition, entrySeparators, onLeaving: () => endLastEntry(this.#store) };
  }

  adapt(view: PickerView, actions: PickerActions): [PickerView, PickerActions] {
    const adapted = this.#singleLine.adapt(this.#slots.adapt(this.#search.adapt(view)));
    return [adapted, this.#singleLine.adaptActions(actions)];
  }

  isInPopup(target: EventTarget | null): boolean {
    return this.#focus.isInSlot(target);
  }

  handleKey(event: KeyboardEvent): boolean {
    return this.#focus.handleKey(event);
  }

  hostConnected(): void {
    for (const type of ['input', 'compositionend']) this.#host.shadowRoot!.addEventListener(type, this.#onText, true);
  }

  hostUpdate(): void {
    adoptExtraStyles(this.#host);
  }

  /** By the text and not by the key, since a phone's keyboard does not say which key was pressed. */
  #onText = (event: Event): void => {
    const box = event.target as HTMLInputElement;
    const isSearchBox = box.getRootNode() === this.#host.shadowRoot;
    if (!isSearchBox || (event as InputEvent).isComposing || !endEntries(this.#store, box.value)) return;
    event.stopPropagation();
    this.#host.requestUpdate();
  };
}
