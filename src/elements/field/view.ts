/** What is around any field's control: its label, its hint and its errors. */
import { html, nothing } from 'lit';
import type { EnumError } from '../../core/error.js';
import type { EnumOption } from '../../core/types.js';
import type { PickerState } from '../../headless/types.js';
import type { Decoration } from '../decoration/decoration.js';
import type { FormatMessage } from '../language/messages.js';
import { freshText } from './text.js';

export interface FieldView {
  state: PickerState;
  message: FormatMessage;
  decorationOf(option: EnumOption | undefined): Decoration;
  label: string;
  hint: string;
  required: boolean;
  clearable: boolean;
  invalid: boolean;
  /** Why it is invalid, where that is to be shown. */
  errorMessage: string;
  error: EnumError | null;
  /** Whether trying again may help. */
  canRetry: boolean;
}

export interface FieldActions {
  focus(): void;
  clear(): void;
  retry(): void;
}

export function renderLabel({ label, required }: FieldView, actions: FieldActions): unknown {
  if (!label) return nothing;
  return html`<div part="label" class=${required ? 'required' : nothing} @click=${actions.focus}>${freshText(label)}</div>`;
}

export function renderError({ state, message, error, canRetry }: FieldView, actions: FieldActions): unknown {
  if (!error) return nothing;
  return html`<div part="message error">
    <span class="describes">${freshText(message('error', error))}</span>
    ${canRetry ? html`<button part="action" tabindex=${state.open ? -1 : 0} @click=${actions.retry}>${message('retry')}</button>` : nothing}
  </div>`;
}

export function renderNotes({ hint, errorMessage }: FieldView): unknown {
  if (!hint && !errorMessage) return nothing;
  return [
    errorMessage ? html`<div part="message error" class="describes">${freshText(errorMessage)}</div>` : nothing,
    hint ? html`<div part="hint" class="describes">${freshText(hint)}</div>` : nothing,
  ];
}
