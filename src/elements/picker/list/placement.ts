/** The gap kept from the viewport's edge, in pixels. */
const EDGE = 8;

/** Places the list by measuring: below the control, or above where there is more room, inside what can be seen. */
export function place(popup: HTMLElement, control: Element, viewport: VisualViewport): void {
  const { top, bottom, left, right, width } = control.getBoundingClientRect();
  const { style } = popup;
  const above = top - viewport.offsetTop - EDGE;
  const below = viewport.offsetTop + viewport.height - bottom - EDGE;
  // Lengths in a style are multiplied by any CSS `zoom`; measured ones have been already.
  const zoom = popup.currentCSSZoom ?? 1;
  const length = (pixels: number): string => `${pixels / zoom}px`;
  popup.className = 'measured';
  style.setProperty('--_room', length(Math.max(above, below)));
  style.width = length(Math.min(width, viewport.width));

  const listWidth = popup.offsetWidth * zoom;
  const listHeight = popup.offsetHeight * zoom;
  const start = popup.matches(':dir(rtl)') ? right - listWidth : left;
  style.top = length(listHeight > below && above > below ? top - listHeight - EDGE / 2 : bottom + EDGE / 2);
  style.left = length(Math.max(viewport.offsetLeft, Math.min(start, viewport.offsetLeft + viewport.width - listWidth)));
}

/** Whether CSS has put the list by its control. Firefox and Safari do not when a transform has moved that. */
export function isAnchored(popup: Element, control: Element): boolean {
  const list = popup.getBoundingClientRect();
  const box = control.getBoundingClientRect();
  const near = (distance: number): boolean => Math.abs(distance) < EDGE / 2;
  return (
    CSS.supports('position-area', 'top') &&
    near(Math.max(list.top - box.bottom, box.top - list.bottom) - EDGE / 2) &&
    (near(list.left - box.left) || near(list.right - box.right))
  );
}
