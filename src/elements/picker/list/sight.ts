/** Whether the user can see a control, and scrolling so that they can. */
import { hostOf } from '../../options/documents.js';
import { roomBesideCaret, wantedHeight, type Surroundings } from './placement.js';

/** Room for the gaps around the list, in pixels. */
const MARGIN = 10;

/** Whether a pointer could reach the control at the height of its combobox: at its start, its middle or its end. */
export function isUncovered({ control, combobox }: Surroundings): boolean {
  const { left, width } = control.getBoundingClientRect();
  const { top, height } = combobox.getBoundingClientRect();
  const host = hostOf(control.getRootNode())!;
  const root = host.getRootNode() as Document;
  return [0.1, 0.5, 0.9].some((share) => host.contains(root.elementFromPoint(left + share * width, top + height / 2)));
}

/** Scrolls as little as will show the combobox and, if that is a search box, leave room for the list beside it. */
export function scrollToMakeRoom(surroundings: Surroundings): void {
  const { popup, combobox } = surroundings;
  const wanted = wantedHeight(popup);
  const margin = `${wanted + MARGIN}px`;
  // The last try only brings the combobox back, where the viewport is too low for both.
  for (const scrollMargin of ['', `0 0 ${margin}`, `${margin} 0 0`, '']) {
    combobox.style.scrollMargin = scrollMargin;
    combobox.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    const hasRoom = combobox.localName !== 'input' || roomBesideCaret(surroundings) >= wanted;
    if (hasRoom && isUncovered(surroundings)) break;
  }
  combobox.style.scrollMargin = '';
}
