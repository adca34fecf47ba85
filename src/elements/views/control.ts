import { html, nothing, type TemplateResult } from 'lit';
import type { PickerState } from '../../headless/types.js';
import type { EnumPickerElement } from '../picker-element.js';
import { spread } from './spread.js';

/** Tags beyond this many collapse into "+N more". */
const MAX_TAGS = 10;

/** Keeps focus on the combobox when something beside it is pressed. */
export const keepFocus = (event: Event): unknown =>
  (event.target as Element).localName === 'input' || event.preventDefault();

function renderTags(
  { picker, say }: EnumPickerElement,
  { selectedKeys, selectedLabels, activeTag }: PickerState,
  editable: boolean,
): unknown {
  const first = Math.max(0, activeTag + 1 - MAX_TAGS);
  const rest = selectedLabels.length - MAX_TAGS;
  const tags = selectedLabels.slice(first, first + MAX_TAGS).map((text, offset) => {
    const index = first + offset;
    const label = text || say('blank');
    const remove = html`<button id="tag-${index}" tabindex="-1" aria-label=${say('remove', label)} @click=${() => picker.deselect(selectedKeys[index]!)}></button>`;
    return html`<span part=${index === activeTag ? 'tag active' : 'tag'}><span>${label}</span>${editable ? remove : nothing}</span>`;
  });
  return [tags, rest > 0 ? html`<span class="more">${say('more', rest)}</span>` : nothing];
}

/** The box: the combobox, the tags, the clear button and the arrow. The combobox comes first, to be what takes focus. */
export function renderControl(host: EnumPickerElement, state: PickerState): TemplateResult {
  const { picker, say } = host;
  const { multiple, searchable, selectedKeys, selectedLabels, activeTag } = state;
  const props = { ...picker.getControlProps(), 'aria-invalid': host.formControl.userInvalid || undefined };
  if (activeTag >= 0) props['aria-activedescendant'] = `tag-${activeTag}`;
  const disabled = !!props['aria-disabled'];
  const editable = !disabled && !host.readonly;
  const placeholder = selectedLabels.length ? '' : host.placeholder || (host.source.children.placeholder ?? '');
  const summary = selectedLabels.length > MAX_TAGS ? say('selected', selectedLabels.length) : selectedLabels.join(', ');

  const combobox = searchable
    ? html`<input part="input" ${spread(props)} placeholder=${placeholder} autocomplete=${host.autocomplete || 'off'} autocapitalize="off" spellcheck="false" ?disabled=${disabled} ?readonly=${host.readonly} />`
    : html`<div part="input" ${spread(props)}><span class=${placeholder ? 'placeholder' : multiple ? 'unseen' : ''}>${placeholder || summary}</span></div>`;

  function onClick(event: Event): void {
    const target = event.target as Element;
    host.control!.focus();
    if (target.localName === 'button') return;
    if (!state.open) {
      picker.open();
      host.input.selectText();
    } else if (target.localName !== 'input') picker.close();
  }

  return html`<div part="control" aria-disabled=${disabled || nothing} @mousedown=${keepFocus} @click=${onClick}>
    <div class="content">${combobox}${multiple ? renderTags(host, state, editable) : nothing}</div>
    ${multiple && searchable && summary ? html`<span class="describes" hidden>${summary}</span>` : nothing}
    ${host.clearable && editable && selectedKeys.length ? html`<button part="clear" tabindex="-1" aria-label=${say('clear')} @click=${picker.clear}></button>` : nothing}
    <span part="arrow"></span>
  </div>`;
}
