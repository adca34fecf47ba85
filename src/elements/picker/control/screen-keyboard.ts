import { focusedIn } from '../../field/focus.js';

function setInputMode(event: Event): void {
  const { type, pointerType, target } = event as PointerEvent;
  const root = event.currentTarget as ShadowRoot;
  const box = root.querySelector('input');
  const isIn = (selector: string): unknown => (target as Element).closest(selector);
  // A browser cancels a pointer when it starts to scroll with it. A button leaves a keyboard that is up as it is.
  const isBrowsing =
    type === 'pointercancel' ? isIn('[part=popup]') : isIn('[part=arrow]') || (isIn('button') && !focusedIn(root.host));
  if (pointerType !== 'mouse' && type !== 'focusout' && isBrowsing) box?.setAttribute('inputmode', 'none');
  else if (type === 'focusout' || !isIn('button,[part=popup]')) box?.removeAttribute('inputmode');
}

/**
 * Keeps a phone's keyboard away from a user who browses: one who taps the arrow or a button, or scrolls the list.
 * It does so through `inputmode`, so that the search box keeps its focus and its text. A tap on the box brings it back.
 */
export function spareScreenKeyboard(root: ShadowRoot): void {
  for (const type of ['pointerup', 'pointercancel', 'focusout']) root.addEventListener(type, setInputMode);
}
