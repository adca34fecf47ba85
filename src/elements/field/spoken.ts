/** What only a screen reader is told about a field. */
import { html, nothing } from 'lit';
import { freshText } from './text.js';
import type { FieldView } from './view.js';

/** Text that is read out with the control, and is not drawn. */
export const renderSpoken = (text: string): unknown =>
  text ? html`<span class="describes" hidden>${freshText(text)}</span>` : nothing;

/** Orca says neither `aria-required` nor `aria-readonly` of a combobox or a group, so they are put in words too. */
export function stateInWords(
  { message }: FieldView,
  { required, readonly }: { required?: boolean; readonly?: boolean },
): string {
  if (readonly) return message('readOnly');
  return required ? message('required') : '';
}
