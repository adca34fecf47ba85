import { html, nothing } from 'lit';
import type { EnumError } from '../../core/error.js';
import type { PickerState } from '../../headless/types.js';
import type { Say } from '../messages.js';

export interface ErrorView {
  state: Pick<PickerState, 'open'>;
  say: Say;
  error: EnumError | null;
  /** Whether trying again may help. */
  canRetry: boolean;
}

export interface ErrorActions {
  retry(): void;
}

export function renderError({ state, say, error, canRetry }: ErrorView, actions: ErrorActions): unknown {
  if (!error) return nothing;
  return html`<div part="message error">
    <span class="describes">${say('error', error)}</span>
    ${canRetry ? html`<button part="action" tabindex=${state.open ? -1 : 0} @click=${actions.retry}>${say('retry')}</button>` : nothing}
  </div>`;
}
