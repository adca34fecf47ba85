import { same } from '../../core/equality.js';
import { asArray } from '../../headless/given-key.js';
import type { Picker, PickerConfig } from '../../headless/types.js';
import { placeholderIn } from '../children.js';
import type { List } from '../controllers/source.js';
import type { KeyIntent } from '../key-intent.js';
import { SelectKeys, type Held } from './select-keys.js';
import { SelectWrapper } from './wrapper.js';

type Host = ConstructorParameters<typeof SelectWrapper>[0] & { name: string };

export interface LinkParts {
  picker: Picker;
  intent: KeyIntent;
  onChange(): void;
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
    if (list.children !== this.#list?.children) this.#keys?.handOver();
    this.#list = list;
    return !!this.#keys && !same(this.#keys.read(), this.#held, 2);
  }

  /** Configures the picker, with what the select says added. */
  configure(own: PickerConfig): void {
    const { picker, intent } = this.#parts;
    const { holder } = this;
    const { selected, marked } = this.#list!.children;
    const config = { ...own, ...(holder && configOf(holder, own)) };
    const multiple = !!config.multiple;
    const isFirst = !this.#first;
    this.#first ??= selected;
    const markup = holder ? { selected: [] } : { selected: marked.length ? marked : this.#first, marked };
    const given = intent.take({ ...markup, multiple });
    picker.configure({ ...config, ...given });

    const isDefault = !!holder && this.#keepDefault(multiple);
    // A copy of a page, such as Turbo goes back to, has the default already, and may have the user's pick too.
    const programDecides = isFirst ? intent.isAssigned && !isDefault : !!given;
    if (programDecides || !holder) this.write();
    else this.#read();
  }

  /** Gives the picker's key to the select. */
  write(): void {
    const { boundKey, selectedKeys, selectedLabels, multiple } = this.#parts.picker.getState();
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
    this.#parts.picker.configure({ boundKey: holder.multiple ? texts : texts[0], labels: new Map(this.#held) });
  }

  /** Passes a new `bound-key` attribute on as the select's default. Returns true if it was that, and the key, already. */
  #keepDefault(multiple: boolean): boolean {
    const keys = this.#parts.intent.takeDefault(multiple);
    if (!keys || this.#keys!.setDefault(keys.filter((key) => key !== ''))) return false;
    return same(keys.map(String), asArray(this.#parts.picker.getState().boundKey).map(String));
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
