import { html, nothing, type TemplateResult } from 'lit';
import { renderControl, type ControlActions, type ControlView } from './control.js';
import { renderError } from './error.js';
import { renderList, type ListActions, type ListView } from './list.js';

export interface PickerView extends ControlView, ListView {
  label: string;
  /** Whether there is a select among the children. */
  wraps: boolean;
  /** The text of the live region. */
  announcement: string;
}

export interface PickerActions extends ControlActions, ListActions {
  focus(): void;
}

/** The select is still laid out, since validators and test tools pass over one that is not. Other children show. */
const CHILDREN = html`<div class="select"><slot name="select"></slot></div><slot></slot>`;

export function renderPicker(view: PickerView, actions: PickerActions): TemplateResult {
  const label = view.label
    ? html`<div part="label" class=${view.required ? 'required' : nothing} @click=${actions.focus}>${view.label}</div>`
    : nothing;
  const below = view.state.open ? renderList(view, actions) : renderError(view, actions);
  return html`${label}${renderControl(view, actions)}${below}${view.wraps ? CHILDREN : nothing}<span class="unseen" role="status">${view.announcement}</span>`;
}
