import { html, noChange, nothing, type TemplateResult } from 'lit';
import { anyOf } from './any-of.js';
import { renderControl, type ControlActions, type ControlView } from './control/view.js';
import { renderError, renderLabel, renderNotes } from '../field/view.js';
import { renderList, type ListActions, type ListView } from './list/view.js';

export interface PickerView extends ControlView, ListView {
  /** Whether there is a select among the children. */
  wraps: boolean;
  /** The text of the live region. */
  announcement: string;
}

export type PickerActions = ControlActions & ListActions;

/** The select is still laid out, since validators and test tools pass over one that is not. Other children show. */
const CHILDREN = html`<div class="select"><slot name="select"></slot></div><slot></slot>`;

function renderBelow(view: PickerView, actions: PickerActions): unknown {
  if (view.state.open) return renderList(view, actions);
  return view.lingering?.open && !view.error ? noChange : renderError(view, actions);
}

export function renderPicker(view: PickerView, actions: PickerActions): TemplateResult {
  const below = anyOf(renderBelow(view, actions), renderNotes(view), view.wraps ? CHILDREN : nothing);
  return html`${renderLabel(view, actions)}${renderControl(view, actions)}${below}<span class="unseen" role="status">${view.announcement}</span>`;
}
