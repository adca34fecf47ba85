import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { rowCount } from '../../../headless/list/rows.js';
import type { PickerState } from '../../../headless/types.js';
import { bottomOf, rowsIn } from './drawn-rows.js';

/** Rows drawn beyond each end of the view. */
const OVERSCAN = 5;
/** Well under the height at which browsers cap an element. */
const MAX_HEIGHT = 6_000_000;

interface WindowParts {
  state(): PickerState;
  listbox(): HTMLElement | null;
  /** Whether to draw every row, and not only those in view. */
  drawsAllRows(): boolean;
  /** Whether the pointer made the active row so. It is then in view, and must not scroll away. */
  isPointing(): boolean;
  /** The last row that has been loaded is drawn. */
  onEndReached(): void;
}

/** A scroll position, and perhaps a row to keep at a distance from the list's start. */
interface ScrollAnchor {
  scrollTop: number;
  index?: number;
  y?: number;
}

/** A group's heading comes into view with its first row. */
function scrollToRow(list: HTMLElement, row: HTMLElement): void {
  const before = row.previousElementSibling as HTMLElement | null;
  const { offsetTop } = before?.matches('[part=group]') ? before : row;
  list.scrollTop = Math.min(offsetTop, Math.max(list.scrollTop, bottomOf(row) - list.clientHeight));
}

/**
 * Draws only the rows in view. They flow at their natural heights, between two paddings that stand for the rest.
 * When the window moves, the top padding is corrected so that the row being looked at stays where it is;
 * no height is therefore assumed or stored, and rows may hold anything.
 */
export class ListWindow implements ReactiveController {
  start = 0;
  end = 0;

  #host: ReactiveControllerHost;
  #parts: WindowParts;
  /** Enough rows to fill the view, and the overscan. */
  #windowSize = 20;
  #rowCount = 0;
  #topPadding = 0;
  /** The mean height of the rows first drawn. */
  #rowHeight = 0;
  #renderedState?: PickerState;
  #mustRevealActive = false;
  #hasNewPage = false;
  /** What to restore after the next render. */
  #scrollAnchor?: ScrollAnchor;

  constructor(host: ReactiveControllerHost, parts: WindowParts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  get #maxRowsDrawn(): number {
    return this.#parts.drawsAllRows() ? Infinity : this.#windowSize;
  }

  /** Less than a row's height in a list so long that a browser could not scroll through it. */
  get #paddingPerRow(): number {
    return Math.min(this.#rowHeight, MAX_HEIGHT / this.#rowCount) || 0;
  }

  /** Scrolls to the active row at the next render, even if that has not changed. */
  revealActiveRow(): void {
    this.#mustRevealActive = true;
    this.#host.requestUpdate();
  }

  /** Calls `resize`, and then scrolls to the active row if that was in view before. */
  keepingActiveRow(resize: () => void): void {
    const list = this.#parts.listbox()!;
    const row = list.querySelector<HTMLElement>('[part~=active]:not(.away)');
    const wasInView = row && bottomOf(row) > list.scrollTop && row.offsetTop < list.scrollTop + list.clientHeight;
    const [width, height] = [list.clientWidth, list.clientHeight];
    resize();
    if (wasInView && (list.clientWidth !== width || list.clientHeight < height)) scrollToRow(list, row);
  }

  hostUpdate(): void {
    const old = this.#renderedState;
    const state = this.#parts.state();
    const { open, query, activeIndex } = state;
    this.#renderedState = state;
    if (!open) return;
    const count = rowCount(state);
    this.#hasNewPage = !!old?.hasMore && count > this.#rowCount;
    this.#rowCount = count;
    if (!old?.open || query !== old.query) this.#startOver();

    const hasMoved = activeIndex !== old?.activeIndex && !this.#parts.isPointing();
    this.#mustRevealActive = activeIndex >= 0 && (this.#mustRevealActive || hasMoved);
    if (this.#moveTo(this.#mustRevealActive ? this.#startToReveal(activeIndex) : this.start)) {
      this.#topPadding = this.start * this.#paddingPerRow;
      this.#scrollAnchor = undefined;
    }
    this.end = Math.min(count, this.start + this.#maxRowsDrawn);
  }

  hostUpdated(): void {
    const list = this.#renderedState?.open && this.#parts.listbox();
    if (!list) return;
    const { activeIndex, hasMore, error } = this.#renderedState!;
    const rows = rowsIn(list);
    const isPartial = rows.length > 0 && rows.length < this.#rowCount;

    if (isPartial && !this.#rowHeight) {
      this.#rowHeight = (bottomOf(rows.at(-1)!) - rows[0]!.offsetTop) / rows.length;
      this.#topPadding = this.start * this.#paddingPerRow;
    }
    this.#applyPadding(list);
    if (this.#scrollAnchor) this.#restoreScroll(list, rows, this.#scrollAnchor);
    const active = rows[activeIndex - this.start];
    if (active && this.#mustRevealActive) scrollToRow(list, active);
    this.#scrollAnchor = undefined;
    this.#mustRevealActive = false;

    if (isPartial) this.#growToFill(list, rows[0]!.offsetHeight);
    if (this.#hasNewPage) this.followScroll();
    if (hasMore && !error && this.end === this.#rowCount) this.#parts.onEndReached();
  }

  /** Moves the window to where the list is scrolled. */
  followScroll(): void {
    const list = this.#parts.listbox();
    const rows = list ? rowsIn(list) : [];
    if (!list || !rows.length) return;
    const { scrollTop, scrollHeight, clientHeight } = list;
    const { index, y } = this.#rowAt(scrollTop, rows);
    const atEnd = scrollTop + clientHeight > scrollHeight - 2 && this.end < this.#rowCount;
    if (!this.#moveTo(atEnd ? this.#rowCount : index - OVERSCAN)) return;
    if (atEnd) {
      this.#topPadding = this.start * this.#paddingPerRow;
      this.#scrollAnchor = { scrollTop: 2 * MAX_HEIGHT };
    } else {
      this.#scrollAnchor = index > 0 ? { scrollTop, index, y } : { scrollTop };
    }
    this.#host.requestUpdate();
  }

  #startOver(): void {
    this.start = 0;
    this.#topPadding = 0;
    this.#rowHeight = 0;
    this.#scrollAnchor = { scrollTop: 0 };
    this.#mustRevealActive = true;
  }

  /** A row is scrolled to the nearer edge of the view. The window goes where that will leave it, to be drawn only once. */
  #startToReveal(index: number): number {
    if (index < this.start) return index - OVERSCAN;
    return index < this.start + this.#maxRowsDrawn ? this.start : index + 1 + OVERSCAN - this.#maxRowsDrawn;
  }

  /** Moves the window's start as near to `start` as it can go. Returns whether it moved. */
  #moveTo(start: number): boolean {
    const old = this.start;
    this.start = Math.max(0, Math.min(start, this.#rowCount - this.#maxRowsDrawn));
    return this.start !== old;
  }

  #applyPadding(list: HTMLElement): void {
    const block = list.firstElementChild as HTMLElement;
    block.style.padding = `${this.#topPadding}px 0 ${(this.#rowCount - this.end) * this.#paddingPerRow}px`;
  }

  #restoreScroll(list: HTMLElement, rows: HTMLElement[], { scrollTop, index = -1, y = 0 }: ScrollAnchor): void {
    const row = rows[index - this.start];
    if (row) this.#topPadding += y - row.offsetTop;
    // The padding has drifted from what the rows above need: the scroll position makes up for it.
    const drifted = this.start > 0 ? this.#topPadding < this.start : this.#topPadding !== 0;
    if (drifted) {
      const top = this.start * this.#paddingPerRow;
      if (row) scrollTop += top - this.#topPadding;
      this.#topPadding = top;
    }
    this.#applyPadding(list);
    if (list.scrollTop !== scrollTop) list.scrollTop = scrollTop;
  }

  /** Draws more rows if the list is so tall that those drawn would not fill it. */
  #growToFill(list: HTMLElement, rowHeight: number): void {
    const needed = rowHeight ? Math.ceil(list.clientHeight / rowHeight) + 2 * OVERSCAN : 0;
    if (needed <= this.#maxRowsDrawn) return;
    this.#windowSize = needed;
    this.#host.requestUpdate();
  }

  /** The row at a distance from the list's start, and where it begins. Within a padding, that is an estimate. */
  #rowAt(distance: number, rows: HTMLElement[]): { index: number; y: number } {
    if (distance < this.#topPadding) {
      const index = Math.max(0, Math.floor((distance / this.#topPadding) * this.start));
      return { index, y: (index * this.#topPadding) / this.start };
    }
    const offset = rows.findIndex((row) => bottomOf(row) > distance);
    if (offset >= 0) return { index: this.start + offset, y: rows[offset]!.offsetTop };
    const bottom = bottomOf(rows.at(-1)!);
    const passed = Math.floor((distance - bottom) / this.#paddingPerRow);
    return { index: this.end + passed, y: bottom + passed * this.#paddingPerRow };
  }
}
