import { html, nothing, type TemplateResult } from 'lit';
import { renderControl, type ControlActions, type ControlView } from './control.js';
import { renderError } from './error.js';
import { renderList, type ListActions, type ListView } from './list.js';

export interface PickerView extends ControlView, ListView {
  label: string;
  /** The text of the live region. */
  announcement: string;
}

export interface PickerActions extends ControlActions, ListActions {
  focus(): void;
}

export function renderPicker(view: PickerView, actions: PickerActions): TemplateResult {
  const label = view.label ? html`<div part="label" @click=${actions.focus}>${view.label}</div>` : nothing;
  const below = view.state.open ? renderList(view, actions) : renderError(view, actions);
  return html`${label}${renderControl(view, actions)}${below}<span class="unseen" role="status">${view.announcement}</span>`;
}
