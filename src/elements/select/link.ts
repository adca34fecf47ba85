import { same } from '../../core/equality.js';
import { configure } from '../../headless/actions/configure.js';
import { asArray } from '../../headless/key/given-key.js';
import type { Store } from '../../headless/state/store.js';
import type { PickerConfig } from '../../headless/types.js';
import { placeholderIn } from '../options/children.js';
import type { List } from '../options/options-controller.js';
import type { KeyIntent } from '../field/key-intent.js';
import { SelectKeys, type Held } from './select-keys.js';
import { SelectWrapper } from './wrapper.js';

type Host = ConstructorParameters<typeof SelectWrapper>[0] & { name: string };

export interface LinkParts {
  store: Store;
  intent: KeyIntent;
  onChange(): void;
  onReset(): void;
}

/**
 * Joins a field to the `<select>` in it. The select is then the one holder of the key: the program's and the user's
 * keys are written to it, and the picker is given only what is read back. A field with a name of its own keeps the
 * key itself, and the select just follows.
 */
export class SelectLink {
  #host: Host;
  #parts: LinkParts;
  #wrapper: SelectWrapper;
  #list?: List;
  #keys?: SelectKeys;
  #held?: Held;
  /** What the first select had selected when it came. */
  #first?: readonly string[];

  constructor(host: Host, parts: LinkParts) {
    this.#host = host;
    this.#parts = parts;
    this.#wrapper = new SelectWrapper(host, { onChange: parts.onChange, focus: () => host.focus() });
  }

  get select(): HTMLSelectElement | undefined {
    return this.#wrapper.select;
  }

  /** The select, if it is the form control. */
  get holder(): HTMLSelectElement | undefined {
    return this.#host.name ? undefined : this.select;
  }

  /** Whether the select holds anything else than it did. */
  look(list: List): boolean {
    const select = this.#wrapper.wrap(list.children.selects);
    this.#keys = select && new SelectKeys(select, (list.converter ?? list).settings.keyType);
    if (this.#wrapper.takeReset() && this.holder) {
      this.#keys!.dropAdded();
      this.#parts.onReset();
    }
    if (list.children !== this.#list?.children) this.#keys?.handOver();
    this.#list = list;
    return !!this.#keys && !same(this.#keys.read(), this.#held, 2);
  }

  /** Configures the picker, with what the select says added. */
  configure(own: PickerConfig): void {
    const { store, intent } = this.#parts;
    const { holder } = this;
    const { selected, marked } = this.#list!.children;
    const config = { ...own, ...(holder && configOf(holder, own)) };
    const multiple = !!config.multiple;
    const isFirst = !this.#first;
    this.#first ??= selected;
    const markup = holder ? { selected: [] } : { selected: marked.length ? marked : this.#first, marked };
    const given = intent.take({ ...markup, multiple });
    configure(store, { ...config, ...given });

    const isDefault = !!holder && this.#keepDefault(multiple);
    // A copy of a page, such as Turbo goes back to, has the default already, and may have the user's pick too.
    const programDecides = isFirst ? intent.isAssigned && !isDefault : !!given;
    if (programDecides || !holder) this.write();
    else this.#read();
  }

  /** Gives the picker's key to the select. */
  write(): void {
    const { boundKey, selectedKeys, selectedLabels, multiple } = this.#parts.store.state;
    // Flags in a select of one are a single number.
    if (multiple && !this.select!.multiple) this.#keys!.write(asArray(boundKey), []);
    else this.#keys!.write(selectedKeys, selectedLabels);
    this.#read();
  }

  /**
   * jQuery Validation takes its message away at the `keyup` or `click` that comes with a select's change. If it waited
   * for the user to leave, the page would move under a click on the submit button.
   */
  afterChange(): void {
    this.holder?.dispatchEvent(new KeyboardEvent('keyup', { bubbles: true }));
  }

  #read(): void {
    const { holder } = this;
    this.#held = this.#keys!.read();
    if (!holder) return;
    const texts = this.#held.map(([text]) => text);
    configure(this.#parts.store, { boundKey: holder.multiple ? texts : texts[0], labels: new Map(this.#held) });
  }

  /** Passes a new `bound-key` attribute on as the select's default. Returns true if it was that, and the key, already. */
  #keepDefault(multiple: boolean): boolean {
    const keys = this.#parts.intent.takeDefault(multiple);
    if (!keys || this.#keys!.setDefault(keys.filter((key) => key !== ''))) return false;
    return same(keys.map(String), asArray(this.#parts.store.state.boundKey).map(String));
  }
}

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
