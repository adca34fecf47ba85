import { html, noChange, nothing, type TemplateResult } from 'lit';
import { renderControl, type ControlActions, type ControlView } from './control/view.js';
import { renderSpoken, stateInWords } from '../field/spoken.js';
import { retryHint } from './announcer.js';
import { freshText } from '../field/text.js';
import { renderError, renderLabel, renderNotes } from '../field/view.js';
import { renderList, type ListActions, type ListView } from './list/view.js';

export interface PickerView extends ControlView, ListView {
  /** Whether there is a select among the children. */
  wrapsSelect: boolean;
  /** The text of the live region. */
  announcement: string;
}

export type PickerActions = ControlActions & ListActions;

/** The select is still laid out, since validators and test tools pass over one that is not. Other children show. */
const CHILDREN = html`<div class="select"><slot name="select"></slot></div><slot></slot>`;

/** The open list, or else an error. A list that lingers is left as it was last drawn. */
function renderBelow(view: PickerView, actions: PickerActions): unknown {
  if (view.state.open) return renderList(view, actions);
  return view.lingering?.open && !view.error ? noChange : renderError(view, actions);
}

export function renderPicker(view: PickerView, actions: PickerActions): TemplateResult {
  const { 'aria-required': required, 'aria-readonly': readonly } = view.controlProps;
  const spoken = renderSpoken(
    `${view.state.open ? '' : retryHint(view)} ${stateInWords(view, { required, readonly })}`.trim(),
  );
  return html`${renderLabel(view, actions)}${renderControl(view, actions)}${renderBelow(view, actions)}${spoken}${renderNotes(view)}${view.wrapsSelect ? CHILDREN : nothing}<span class="unseen" role="status">${freshText(view.announcement)}</span>`;
}
