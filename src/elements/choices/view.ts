import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { EnumOption } from '../../core/types.js';
import { optionElementOf } from '../options/children.js';
import { renderError, renderLabel, renderNotes, type FieldActions, type FieldView } from '../field/view.js';
import { keepInside } from '../field/keep-inside.js';
import { renderSpoken, stateInWords } from '../field/spoken.js';
import { freshText } from '../field/text.js';
import { renderIcon } from '../decoration/view.js';

export interface ChoicesView extends FieldView {
  /** The listed options, and after them one for each key that is not among those. */
  items: readonly EnumOption[];
  disabled: boolean;
  readonly: boolean;
  autofocus: boolean;
  title?: string;
}

export interface ChoicesActions extends FieldActions {
  choose(option: EnumOption): void;
  /** What Enter does on a native radio button or checkbox, which in a shadow root has no form. */
  submit(): void;
}

function renderItem(view: ChoicesView, actions: ChoicesActions, option: EnumOption): TemplateResult {
  const { multiple, selectedKeys } = view.state;
  const selected = selectedKeys.includes(option.key);
  // One that is picked can always be focused, and unticked.
  const disabled = view.disabled || (!!option.disabled && !selected);
  const input = html`<input part="input" type=${multiple ? 'checkbox' : 'radio'} name="key" .checked=${live(selected)} ?disabled=${disabled} ?autofocus=${view.autofocus && selected} aria-readonly=${multiple && view.readonly ? 'true' : nothing} aria-invalid=${multiple && view.invalid ? 'true' : nothing} @change=${() => actions.choose(option)} />`;
  const label = option.label
    ? html`<bdi>${freshText(option.label)}</bdi>`
    : html`<span class="unseen">${view.message('blank')}</span>`;
  const description = option.description
    ? html`<small part="description">${freshText(option.description)}</small>`
    : nothing;
  return html`<label part=${selected ? 'option selected' : 'option'} title=${optionElementOf(option.record)?.title || nothing}>${input}<span>${renderIcon(view.decorationOf(option))}${label}${description}</span></label>`;
}

/** Keyed, so that focus stays on an option while the list changes around it. */
function renderItems(view: ChoicesView, actions: ChoicesActions): unknown {
  const runs: EnumOption[][] = [];
  for (const option of view.items) {
    const last = runs.at(-1);
    if (last && last[0]!.group === option.group) last.push(option);
    else runs.push([option]);
  }
  return runs.map((run) => {
    const { group } = run[0]!;
    const heading = group ? html`<div part="group" aria-hidden="true">${group}</div>` : nothing;
    const items = repeat(
      run,
      ({ key }) => String(key),
      (option) => renderItem(view, actions, option),
    );
    return html`<div class="run" role=${group ? 'group' : 'none'} aria-label=${group ?? nothing}>${heading}${items}</div>`;
  });
}

/** The inputs' own `input` and `change` stay inside: the element fires its own, with the key. */
export function renderChoices(view: ChoicesView, actions: ChoicesActions): TemplateResult {
  const { state, message, items, disabled, readonly } = view;
  const ofRadios = (holds: boolean): unknown => (holds && !state.multiple ? 'true' : nothing);
  const canClear = view.clearable && !disabled && !readonly && state.selectedKeys.length > 0;
  const busy = state.loading || (state.hasMore && !view.error);
  const note = items.length || view.error ? '' : message(state.loading ? 'loading' : 'noOptions');
  // A native radio button or checkbox has no `readonly`. The arrow keys also work through a click.
  const refuseIfReadonly = (event: Event): void => void (readonly && event.preventDefault());

  return html`${renderLabel(view, actions)}<div part="control" class=${view.invalid ? 'invalid' : nothing} role=${state.multiple ? 'group' : 'radiogroup'} title=${view.title ?? nothing} aria-busy=${busy ? 'true' : nothing} aria-required=${ofRadios(view.required)} aria-readonly=${ofRadios(readonly)} aria-invalid=${ofRadios(view.invalid)} @click=${refuseIfReadonly} @keypress=${({ key }: KeyboardEvent) => key === 'Enter' && actions.submit()} @input=${keepInside} @change=${keepInside}>
    ${renderItems(view, actions)}${note ? html`<div part="message">${freshText(note)}</div>` : nothing}
  </div>${canClear ? html`<button part="action" @click=${actions.clear}>${message('clear')}</button>` : nothing}<div role="status">${renderError(view, actions)}</div>${renderSpoken(stateInWords(view, view))}${renderNotes(view)}`;
}
