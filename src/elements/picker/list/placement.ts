/**
 * The rule for where the list goes. It opens on the side that is asked for, or on the other if it fits only there. Where neither side has
 * room for three rows, it slides over the control as far as it must, but never over what the user is typing.
 */
import { bottomOf, rowsIn } from './drawn-rows.js';

/** Between the list and the control, and between the list and the viewport's edge, in pixels. */
const GAP = 4;
const ROWS_WANTED = 3;

export interface Surroundings {
  popup: HTMLElement;
  control: Element;
  /** The line of the control that has the caret, if there is one. */
  combobox: HTMLElement;
  viewport: VisualViewport;
  /** Whether the user types in the control, as opposed to the popup. */
  isTyping: boolean;
  /** The text of `list-placement`. */
  placement: string;
}

/** A CSS `zoom` multiplies the lengths in a style, and is already in those of a rectangle. */
const zoomOf = (popup: Element): number => popup.currentCSSZoom ?? 1;

const toLength = (popup: Element, pixels: number): string => `${pixels / zoomOf(popup)}px`;

/** The nearest position that is at most `play` past `start`. */
const slideInto = (position: number, start: number, play: number): number =>
  Math.max(start, Math.min(position, start + play));

export function roomBeside(element: Element, viewport: VisualViewport): { above: number; below: number } {
  const { top, bottom } = element.getBoundingClientRect();
  const above = top - viewport.offsetTop;
  const below = viewport.offsetTop + viewport.height - bottom;
  return { above: above - 2 * GAP, below: below - 2 * GAP };
}

/** The height at which the popup shows any three neighbouring rows, with their headings. */
export function wantedHeight(popup: HTMLElement): number {
  const listbox = popup.querySelector('[role=listbox]')!;
  const bottoms = rowsIn(listbox).map(bottomOf);
  const edges = [listbox.querySelector<HTMLElement>('[part]:not(.away)')?.offsetTop ?? 0, ...bottoms];
  const spans = bottoms.map((bottom, index) => bottom - edges[Math.max(0, index + 1 - ROWS_WANTED)]!);
  // One pixel more, since these lengths are rounded.
  return (Math.max(0, ...spans) + popup.offsetHeight - listbox.clientHeight + 1) * zoomOf(popup);
}

/** Limits the popup to its room. Where that is too little, the buttons, the header and the footer give way. Returns its height. */
function fitHeight(popup: HTMLElement, besideControl: number, most: number): number {
  const height = (): number => popup.offsetHeight * zoomOf(popup);
  popup.classList.remove('cramped');
  const wanted = wantedHeight(popup);
  const room = Math.min(Math.max(besideControl, wanted), most);
  popup.style.maxHeight = `min(var(--enum-picker-list-height, 20em), ${toLength(popup, room)})`;
  popup.classList.toggle('cramped', room < wanted && height() > room - 1);
  return height();
}

/** Sizes the popup and moves it. One that is above stays there for as long as it fits. Returns whether it is above. */
export function place(
  { popup, control, combobox, viewport, isTyping, placement }: Surroundings,
  wasAbove: boolean,
): boolean {
  const { style } = popup;
  const box = control.getBoundingClientRect();
  const room = roomBeside(control, viewport);
  style.width = `var(--enum-picker-list-width, max(12em, ${toLength(popup, box.width)}))`;
  style.maxWidth = toLength(popup, viewport.width);
  const { above, below } = roomBeside(combobox, viewport);
  const most = Math.min(viewport.height - 2 * GAP, isTyping ? Math.max(above, below) : Infinity);
  const height = fitHeight(popup, Math.max(room.above, room.below), most);
  const width = popup.offsetWidth * zoomOf(popup);

  const [fitsAbove, fitsBelow] = [height <= room.above + 1, height <= room.below + 1];
  const isAbove = fitsAbove
    ? wasAbove || /^top-(start|end)$/.test(placement) || !fitsBelow
    : !fitsBelow && above > below;
  const top = isAbove ? box.top - GAP - height : box.bottom + GAP;
  const left = popup.matches(':dir(rtl)') !== /^(top|bottom)-end$/.test(placement) ? box.right - width : box.left;
  style.top = toLength(popup, slideInto(top, viewport.offsetTop + GAP, viewport.height - 2 * GAP - height));
  style.left = toLength(popup, slideInto(left, viewport.offsetLeft, viewport.width - width));
  return isAbove;
}
