/** The events of a user's actions, made by the target's own window, since jsdom refuses Node's. */
const AS_FROM_A_USER = { bubbles: true, cancelable: true, composed: true };

const windowOf = (target: Element): typeof globalThis => target.ownerDocument.defaultView!;

export function click(target: Element): void {
  const { MouseEvent, PointerEvent = MouseEvent } = windowOf(target);
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) {
    target.dispatchEvent(new (type.startsWith('pointer') ? PointerEvent : MouseEvent)(type, AS_FROM_A_USER));
  }
}

export function press(target: Element, key: string): void {
  const { KeyboardEvent } = windowOf(target);
  for (const type of ['keydown', 'keyup']) target.dispatchEvent(new KeyboardEvent(type, { ...AS_FROM_A_USER, key }));
}

/** Replaces the text in one go. */
export function fill(box: HTMLInputElement, text: string): void {
  const { InputEvent } = windowOf(box);
  box.value = text;
  box.dispatchEvent(new InputEvent('input', { ...AS_FROM_A_USER, inputType: 'insertText', data: text }));
}
