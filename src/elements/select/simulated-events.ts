/** The events that a wrapped select would get from the user if it had focus. Only those that validators need are sent. */

/**
 * jQuery Validation takes its message away at the `keyup` that follows a select's change. If it waited for the user to
 * leave, the page would move under a click on the submit button.
 */
export function simulateKeyup(select: HTMLSelectElement): void {
  select.dispatchEvent(new KeyboardEvent('keyup', { bubbles: true }));
}

/** Validators check a field when the user leaves it. */
export function simulateBlur(select: HTMLSelectElement, relatedTarget: EventTarget | null): void {
  select.dispatchEvent(new FocusEvent('blur', { relatedTarget }));
  select.dispatchEvent(new FocusEvent('focusout', { relatedTarget, bubbles: true, composed: true }));
}
