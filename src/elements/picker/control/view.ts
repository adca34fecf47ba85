import { html, nothing, type TemplateResult } from 'lit';
import type { EnumOption } from '../../../core/types.js';
import { SLOTTED } from '../../options/children.js';
import type { FieldActions } from '../../field/view.js';
import { renderIcon } from '../../decoration/view.js';
import { keepFocus } from '../../field/focus.js';
import { renderSpoken } from '../../field/spoken.js';
import { freshText } from '../../field/text.js';
import { spread } from '../spread.js';
import { asLines } from './longest-labels.js';
import { isEditable, renderTags, tagId, TAGS_ID, type TagsActions, type TagsView } from './tags.js';

/** More labels than this are read out as their count. */
const MAX_SPOKEN = 10;

export interface ControlView extends TagsView {
  placeholder: string;
  autocomplete: string;
  title?: string;
  autofocus: boolean;
  /** The options that may be the widest. None if the list is not known as a whole. */
  longest: readonly EnumOption[];
  /** What is drawn before the label or the tags. */
  startSlot?: unknown;
  /** What is drawn in place of the tags. */
  summarySlot?: unknown;
}

export interface ControlActions extends FieldActions, TagsActions {
  clickControl(event: Event): void;
}

/** What is picked, as one text. */
function selectionSummary({ state: { selectedLabels }, message }: ControlView): string {
  return selectedLabels.length > MAX_SPOKEN ? message('selected', selectedLabels.length) : selectedLabels.join(', ');
}

/** Gives a label that is cut short a tooltip, once the pointer is on it. */
function titleIfCut({ target }: Event): void {
  const inView = (target as Element).closest(`[${SLOTTED}]`)?.assignedSlot ?? (target as Element);
  const text = inView.closest<HTMLElement>('.text, [part=input]:not(.summary)');
  if (text && text.scrollWidth > text.clientWidth) text.title = (text as HTMLInputElement).value ?? text.textContent;
}

const booleanAttribute = (isOn: unknown): string | undefined => (isOn ? '' : undefined);

function comboboxProps({ state, controlProps, invalid, title, autofocus }: ControlView): object {
  const { multiple, selectedKeys, selectedLabels, activeTag, inputText } = state;
  const { tabIndex: _, ...props } = controlProps;
  const controlled = [controlProps['aria-controls'], multiple && selectedLabels.length > 0 && TAGS_ID];
  return {
    ...props,
    'aria-activedescendant': activeTag < 0 ? props['aria-activedescendant'] : tagId(selectedKeys[activeTag]!),
    'aria-controls': controlled.filter(Boolean).join(' ') || undefined,
    'aria-invalid': invalid || undefined,
    autofocus: booleanAttribute(autofocus),
    // While it is empty, or only for a screen reader, it has the page's direction.
    dir: inputText ? 'auto' : undefined,
    title,
  };
}

function renderCombobox(view: ControlView, custom: unknown): TemplateResult {
  const { controlProps, state } = view;
  const placeholder = state.selectedLabels.length ? '' : view.placeholder;
  const props = comboboxProps(view);
  // Not spread, so that a render does not undo the focus trap patch.
  const tabindex = controlProps.tabIndex ?? nothing;
  if (state.searchable) {
    const boxProps = {
      placeholder,
      autocomplete: view.autocomplete || 'off',
      disabled: booleanAttribute(controlProps['aria-disabled']),
      readonly: booleanAttribute(controlProps['aria-readonly']),
    };
    return html`<input part="input" autocapitalize="off" spellcheck="false" tabindex=${tabindex} ${spread({ ...props, ...boxProps })} />`;
  }
  const kind = state.multiple ? 'summary' : nothing;
  return html`<div part="input" class=${placeholder ? 'placeholder' : kind} tabindex=${tabindex} ${spread(props)}>${placeholder ? freshText(placeholder) : (custom ?? freshText(selectionSummary(view)))}</div>`;
}

/** For one key: its icon, or what the program draws over a search box, which can hold only text. */
function renderBeside(view: ControlView, custom: unknown): unknown {
  const { searchable, open, inputText, selectedLabels, selectedOptions } = view.state;
  if (custom != null)
    return searchable && !open
      ? html`<span class="text cover" dir="auto" aria-hidden="true">${custom}</span>`
      : nothing;
  return inputText === selectedLabels[0] ? renderIcon(view.decorationOf(selectedOptions[0])) : nothing;
}

const canClear = (view: ControlView): boolean =>
  view.clearable && isEditable(view) && view.state.selectedKeys.length > 0;

function classesOf(view: ControlView, custom: unknown): unknown {
  const { state, required, invalid, placeholder, longest } = view;
  const { multiple, searchable, open, query, selectedLabels } = state;
  const classes = Object.entries({
    required,
    invalid,
    textless: multiple || !(searchable || (selectedLabels[0] ?? placeholder)),
    covered: custom != null && searchable && !open,
    tagged: multiple && selectedLabels.length > 0 && !query,
    'unknown-list': !longest.length,
    'room-for-icon': longest.some((option) => renderIcon(view.decorationOf(option)) !== nothing),
    'room-for-clear': view.clearable && !canClear(view),
  }).filter(([, holds]) => holds);
  return classes.map(([name]) => name).join(' ') || nothing;
}

/** The texts that the control is to be wide enough for, where the page leaves its width open. */
function widestTexts({ longest, placeholder, state }: ControlView): string {
  return asLines([...longest.map(({ label }) => label), ...(state.multiple ? [] : state.selectedLabels), placeholder]);
}

/** The box: the combobox, the tags, the clear button and the arrow. The combobox comes first, to be what takes focus. */
export function renderControl(view: ControlView, actions: ControlActions): TemplateResult {
  const { multiple, searchable, selectedOptions } = view.state;
  const custom = multiple ? undefined : view.customSelected(selectedOptions[0]);
  const description = multiple && searchable ? selectionSummary(view) : '';
  const clearButton = canClear(view)
    ? html`<button part="clear" tabindex="-1" aria-label=${view.message('clear')} @click=${actions.clear}></button>`
    : nothing;

  return html`<div part="control" class=${classesOf(view, custom)} aria-disabled=${view.controlProps['aria-disabled'] ?? nothing} @mousedown=${keepFocus} @click=${actions.clickControl} @pointerover=${titleIfCut}>
    ${view.startSlot}<div class="sizer" data-labels=${widestTexts(view)}><div class="content">${renderCombobox(view, custom)}${multiple ? (view.summarySlot ?? renderTags(view, actions)) : renderBeside(view, custom)}</div></div>
    ${renderSpoken(description)}${clearButton}
    <span part="arrow"></span>
  </div>`;
}
