import type { ReactiveController } from 'lit';
import { same } from '../../core/equality.js';
import type { Key } from '../../core/types.js';
import { configure } from '../../headless/actions/configure.js';
import { asArray } from '../../headless/key/given-key.js';
import type { Store } from '../../headless/state/store.js';
import type { GivenKey, PickerConfig } from '../../headless/types.js';
import type { KeyIntent, Markup } from '../field/key-intent.js';
import { NO_CHILDREN, placeholderIn } from '../options/children.js';
import { NO_LIST, type ResolvedList } from '../options/options-controller.js';
import { SelectKeys, type HeldKeys } from './select-keys.js';
import { hiddenByStyle, SelectRows } from './select-rows.js';
import { simulateKeyup } from './simulated-events.js';
import { SelectVisibility } from './visibility.js';
import { SelectWrapper, type WrapperHost } from './wrapper.js';

export interface SelectLinkParts {
  store: Store;
  intent: KeyIntent;
  /** The select may hold another key. */
  onChange(): void;
  onReset(): void;
  /** Whether the picker is to be hidden, since its select is hidden or has gone. */
  setHidden(hidden: boolean): void;
}

/**
 * Joins a field to the `<select>` in it. The select then holds the key: the program's and the user's keys are written
 * to it, and the headless picker is given only what is read back. A field with a `name` of its own keeps the key
 * itself, and the select just follows.
 */
export class SelectLink implements ReactiveController {
  rows = new SelectRows();

  #host: WrapperHost;
  #parts: SelectLinkParts;
  #wrapper: SelectWrapper;
  #list = NO_LIST;
  /** The list that the select's visibility was last checked with. A new one follows each change among the children. */
  #checkedList?: ResolvedList;
  #visibility?: SelectVisibility;
  #keys?: SelectKeys;
  /** The `submittingSelect` when the rows were read. Only that has rows for options that repeat a value. */
  #rowsSelect?: HTMLSelectElement;
  /** What the select held when it was last read. */
  #heldKeys?: HeldKeys;
  /** The options that were added for keys which the program bound, and which wait for options of the page's own. */
  #waitingOptions: HTMLOptionElement[] = [];
  /** What the first select had selected when it came. */
  #initialSelection?: string[];
  /** The `bound-key` attribute that was last made the select's default. */
  #writtenDefaultVersion?: object;

  constructor(host: WrapperHost, parts: SelectLinkParts) {
    this.#host = host;
    this.#parts = parts;
    const onAssign = (): void => {
      this.#waitingOptions = [];
      parts.onChange();
    };
    const onAssignOption = (): void => {
      this.#waitingOptions = [];
      host.requestUpdate();
    };
    this.#wrapper = new SelectWrapper(host, { onAssign, onAssignOption, onChange: parts.onChange });
    host.addController(this);
  }

  get select(): HTMLSelectElement | undefined {
    return this.#wrapper.select;
  }

  /** The select, if the form submits it in the element's place. */
  get submittingSelect(): HTMLSelectElement | undefined {
    return this.#host.name ? undefined : this.select;
  }

  /** Catches up with what has happened to the select. Returns whether it holds other keys than when it was last read. */
  syncFromSelect(list: ResolvedList): boolean {
    const { children, converter, settings } = list;
    const before = { list: this.#list, select: this.select };
    const childrenAreNew = children !== before.list.children;
    const select = this.#wrapper.wrap(children.selects, childrenAreNew);
    this.#list = list;
    if (select !== before.select) this.#visibility = select && new SelectVisibility(this.#host, select);
    if (select !== before.select || converter !== before.list.converter || this.submittingSelect !== this.#rowsSelect) {
      this.readRows(this.#parts.store.state.open);
    }
    const keys = select && new SelectKeys(select, this.rows, (converter?.settings ?? settings).keyType);
    this.#keys = keys;
    if (!keys) return false;
    if (this.#wrapper.takeReset() && this.submittingSelect) {
      this.#waitingOptions = [];
      keys.removeAddedOptions();
      this.#parts.intent.reset({ bySelect: true });
      this.#parts.onReset();
    }
    if (childrenAreNew) {
      this.#keepWaitingKeys(keys);
      keys.replaceAddedOptions();
    }
    return !same(keys.read(), this.#heldKeys, 2);
  }

  /** Finding the options that a style hides is slow, so it is done only for a list that is open, or about to be. */
  readRows(withStyles: boolean): void {
    const { select } = this;
    const { converter, children, usesChildren } = this.#list;
    const { store } = this.#parts;
    this.#rowsSelect = this.submittingSelect;
    // The field is about to hold the key itself, and must not be left with a row key.
    if (this.rows.hasRepeats && !this.#rowsSelect)
      configure(store, { boundKey: this.rows.keyOf(store.state.boundKey) });
    const records = this.#rowsSelect && children.rows;
    const hidden = withStyles && select && usesChildren ? hiddenByStyle(select) : undefined;
    this.rows = select && usesChildren ? new SelectRows(converter, records, hidden) : new SelectRows();
  }

  /** Configures the headless picker with the element's configuration, and with what the select says. */
  configure(own: PickerConfig): void {
    const { store, intent } = this.#parts;
    const select = this.submittingSelect;
    const config = { ...own, ...(select && configOf(select, own)), ...this.#rowsConfig(own) };
    const isFirst = !this.#initialSelection;
    this.#initialSelection ??= this.#list.children.selected;
    const newKey = intent.takeKey(this.#markup(), !!config.multiple);
    configure(store, { ...config, ...newKey });

    // A copy of a page, such as Turbo goes back to, has the default already, and may have the user's pick too.
    const defaultWasThere = !!select && this.#writeNewDefault() === false;
    const isCopy = defaultWasThere && same(textsOf(intent.defaultKey(select.multiple)), textsOf(store.state.boundKey));
    const programDecides = isFirst ? intent.isAssigned && !isCopy : !!newKey;
    if (programDecides || !select) this.writeToSelect();
    else this.#readFromSelect();
  }

  /** Gives the headless picker's key to the select, and takes back what the select makes of it. */
  writeToSelect({ byUser = false } = {}): void {
    this.#keys!.write(...this.#keysAndLabels(), byUser);
    this.#readFromSelect();
  }

  afterUserChange(): void {
    if (this.submittingSelect) simulateKeyup(this.submittingSelect);
  }

  hostUpdated(): void {
    if (this.#list === this.#checkedList) return;
    this.#checkedList = this.#list;
    const { usesChildren, children } = this.#list;
    const hasNothingLeft = !!usesChildren && !children.selects.length && !children.rows.length && !this.#host.name;
    // WebKit does not keep the styles inside a hidden element up to date.
    this.#parts.setHidden(false);
    // Once the other pickers have rendered too, so that the page is styled once and not for each.
    queueMicrotask(() => this.#parts.setHidden(this.#visibility?.checkIfHidden() ?? hasNothingLeft));
  }

  #rowsConfig({ filter }: PickerConfig): PickerConfig {
    const { rows } = this;
    const keepsOrder = !!this.#list.usesChildren && !this.#list.settings.sort;
    if (!filter || !rows.hasRepeats) return { rows: rows.options, keepsOrder };
    return { rows: rows.options, keepsOrder, filter: (option, query) => filter(rows.optionOf(option), query) };
  }

  /** A select that holds the key is read directly. One that only follows gives just its first key and its default. */
  #markup(): Markup {
    const { values, defaultSelected } = this.#list.children;
    if (this.submittingSelect) return NO_CHILDREN;
    return { values, defaultSelected, selected: defaultSelected.length ? defaultSelected : this.#initialSelection! };
  }

  #keysAndLabels(): [keys: readonly Key[], labels: readonly string[]] {
    const { boundKey, selectedKeys, selectedLabels, multiple } = this.#parts.store.state;
    // Flags in a select of one are a single number.
    return multiple && !this.select!.multiple ? [asArray(boundKey), []] : [selectedKeys, selectedLabels];
  }

  #readFromSelect(): void {
    const { store, intent } = this.#parts;
    const select = this.submittingSelect;
    this.#heldKeys = this.#keys!.read();
    this.#waitingOptions = select && intent.isAssigned ? this.#keys!.selectedAddedOptions() : [];
    if (!select) return;
    const texts = this.#heldKeys.map(([text]) => text);
    configure(store, { boundKey: select.multiple ? texts : texts[0], labels: new Map(this.#heldKeys) });
  }

  /** A key that the program bound waits for its option, also when the page refills the select, unless that chooses another. */
  #keepWaitingKeys(selectKeys: SelectKeys): void {
    const [keys, labels] = this.#keysAndLabels();
    if (this.#waitingOptions.every((option) => selectKeys.hasAdded(option)) || selectKeys.hasChoiceOtherThan(keys))
      return;
    this.#writtenDefaultVersion = undefined;
    this.#writeNewDefault();
    selectKeys.write(keys, labels);
  }

  /** Makes the `bound-key` attribute the select's default, if it is new. Then it returns whether that changed the select. */
  #writeNewDefault(): boolean | undefined {
    const { intent } = this.#parts;
    if (!intent.defaultVersion || intent.defaultVersion === this.#writtenDefaultVersion) return undefined;
    this.#writtenDefaultVersion = intent.defaultVersion;
    return this.#keys!.setDefault(asArray(intent.defaultKey(this.select!.multiple)).filter((key) => key !== ''));
  }
}

const textsOf = (key: GivenKey): string[] => asArray(key).map(String);

function configOf(select: HTMLSelectElement, own: PickerConfig): PickerConfig {
  const placeholder = placeholderIn(select);
  const canBeLeftEmpty = !select.required && !select.multiple && !!placeholder && !placeholder.disabled;
  return {
    multiple: select.multiple,
    required: own.required || select.required,
    disabled: own.disabled || select.matches(':disabled'),
    clearable: own.clearable || canBeLeftEmpty,
  };
}
