/** Whether the user can see a control, and scrolling so that they can. */
import { hostOf } from '../../options/documents.js';
import { roomBeside, wantedHeight, type Surroundings } from './placement.js';

/** Room for the gaps around the list, in pixels. */
const MARGIN = 10;

/** Whether the control is on top at the height of its combobox: at its start, its middle or its end. */
export function isUncovered({ control, combobox }: Surroundings): boolean {
  const { left, width } = control.getBoundingClientRect();
  const { top, height } = combobox.getBoundingClientRect();
  const host = hostOf(control.getRootNode())!;
  return [0.1, 0.5, 0.9].some((share) => {
    const hit = (host.getRootNode() as Document).elementFromPoint(left + share * width, top + height / 2);
    // Of a control that a pointer goes through, this can only tell whether it is in the viewport.
    return hit && (host.contains(hit) || getComputedStyle(control).pointerEvents === 'none');
  });
}

/**
 * Scrolls, if need be, to show the combobox and, if that is a search box, to leave room for the list beside it.
 * Returns whether there was a need.
 */
export function scrollToMakeRoom(surroundings: Surroundings): boolean {
  const { popup, combobox, viewport } = surroundings;
  const wanted = combobox.localName === 'input' ? wantedHeight(popup) : 0;
  let hasScrolled = false;
  // Just into view; clear of a sticky header; with room below; with room above; into view again, if none of those did.
  for (const scrollMargin of ['', '40vh 0', `0 0 ${wanted + MARGIN}px`, `${wanted + MARGIN}px 0 0`, '']) {
    const { above, below } = roomBeside(combobox, viewport);
    if (Math.min(above, below) > -MARGIN && Math.max(above, below) >= wanted && isUncovered(surroundings)) break;
    combobox.style.scrollMargin = scrollMargin;
    combobox.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    hasScrolled = true;
  }
  combobox.style.scrollMargin = '';
  return hasScrolled;
}
