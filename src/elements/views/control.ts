import { html, nothing, type TemplateResult } from 'lit';
import type { Key } from '../../core/types.js';
import type { ControlProps, PickerState } from '../../headless/types.js';
import type { Say } from '../messages.js';
import { keepFocus } from './keep-focus.js';
import { spread } from './spread.js';

/** Tags beyond this many collapse into "+N more". */
const MAX_TAGS = 10;

export interface ControlView {
  state: PickerState;
  say: Say;
  controlProps: ControlProps;
  placeholder: string;
  autocomplete: string;
  title?: string;
  autofocus: boolean;
  clearable: boolean;
  required: boolean;
  invalid: boolean;
}

export interface ControlActions {
  clickControl(target: Element): void;
  remove(key: Key): void;
  clear(): void;
}

const isEditable = ({ controlProps }: ControlView): boolean =>
  !controlProps['aria-disabled'] && !controlProps['aria-readonly'];

/** What is picked, as one text. */
function summaryOf({ state: { selectedLabels }, say }: ControlView): string {
  return selectedLabels.length > MAX_TAGS ? say('selected', selectedLabels.length) : selectedLabels.join(', ');
}

function renderTag(view: ControlView, actions: ControlActions, index: number): TemplateResult {
  const { state, say } = view;
  const label = state.selectedLabels[index] || say('blank');
  const button = html`<button id="tag-${index}" tabindex="-1" aria-label=${say('remove', label)} @click=${() => actions.remove(state.selectedKeys[index]!)}></button>`;
  return html`<span part=${index === state.activeTag ? 'tag active' : 'tag'}><span>${label}</span>${isEditable(view) ? button : nothing}</span>`;
}

function renderTags(view: ControlView, actions: ControlActions): unknown {
  const { selectedLabels, activeTag } = view.state;
  const first = Math.max(0, activeTag + 1 - MAX_TAGS);
  const rest = selectedLabels.length - MAX_TAGS;
  const tags = selectedLabels
    .slice(first, first + MAX_TAGS)
    .map((_, offset) => renderTag(view, actions, first + offset));
  return [tags, rest > 0 ? html`<span class="more">${view.say('more', rest)}</span>` : nothing];
}

function renderCombobox(view: ControlView): TemplateResult {
  const { multiple, searchable, selectedLabels, activeTag } = view.state;
  const placeholder = selectedLabels.length ? '' : view.placeholder;
  const props = {
    ...view.controlProps,
    'aria-invalid': view.invalid || undefined,
    title: view.title,
    autofocus: view.autofocus ? '' : undefined,
  };
  if (activeTag >= 0) props['aria-activedescendant'] = `tag-${activeTag}`;

  if (searchable) {
    return html`<input part="input" ${spread(props)} placeholder=${placeholder} autocomplete=${view.autocomplete || 'off'} autocapitalize="off" spellcheck="false" ?disabled=${!!props['aria-disabled']} ?readonly=${!!props['aria-readonly']} />`;
  }
  const summaryClass = multiple ? 'unseen' : '';
  return html`<div part="input" ${spread(props)}><span class=${placeholder ? 'placeholder' : summaryClass}>${placeholder || summaryOf(view)}</span></div>`;
}

/** The box: the combobox, the tags, the clear button and the arrow. The combobox comes first, to be what takes focus. */
export function renderControl(view: ControlView, actions: ControlActions): TemplateResult {
  const { multiple, searchable, selectedKeys } = view.state;
  const description = multiple && searchable ? summaryOf(view) : '';
  const canClear = view.clearable && isEditable(view) && selectedKeys.length > 0;
  const marks = `${view.required ? 'required' : ''} ${view.invalid ? 'invalid' : ''}`;
  const onClick = (event: Event): void => actions.clickControl(event.target as Element);

  return html`<div part="control" class=${marks} aria-disabled=${view.controlProps['aria-disabled'] ?? nothing} @mousedown=${keepFocus} @click=${onClick}>
    <div class="content">${renderCombobox(view)}${multiple ? renderTags(view, actions) : nothing}</div>
    ${description ? html`<span class="describes" hidden>${description}</span>` : nothing}
    ${canClear ? html`<button part="clear" tabindex="-1" aria-label=${view.say('clear')} @click=${actions.clear}></button>` : nothing}
    <span part="arrow"></span>
  </div>`;
}
