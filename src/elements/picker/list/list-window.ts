import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { rowCount } from '../../../headless/list/rows.js';
import type { PickerState } from '../../../headless/types.js';

/** Rows drawn beyond each end of the view. */
const OVERSCAN = 5;
/** Well under the height at which browsers cap an element. */
const MAX_HEIGHT = 6_000_000;

interface WindowParts {
  state(): PickerState;
  listbox(): HTMLElement | null;
  /** Whether the pointer made the active row so. It is then in view, and must not scroll away. */
  isPointing(): boolean;
  /** The last row that has been loaded is drawn. */
  onEndReached(): void;
}

/** A scroll position, and perhaps a row to keep at a distance from the list's start. */
interface Hold {
  scrollTop: number;
  index?: number;
  y?: number;
}

const bottomOf = (row: HTMLElement): number => row.offsetTop + row.offsetHeight;

const rowsIn = (list: HTMLElement): HTMLElement[] => [
  ...list.querySelectorAll<HTMLElement>('[role=option]:not(.away)'),
];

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
  #size = 20;
  #count = 0;
  #top = 0;
  /** The mean height of the rows first drawn. */
  #rowHeight = 0;
  #drawn?: PickerState;
  #revealing = false;
  /** Whether a loader has just added a page. */
  #grown = false;
  /** What to restore after the next render. */
  #hold?: Hold;

  constructor(host: ReactiveControllerHost, parts: WindowParts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  /** The padding that stands for one row. */
  get #unit(): number {
    return Math.min(this.#rowHeight, MAX_HEIGHT / this.#count) || 0;
  }

  /** Scrolls to the active row at the next render, even if that has not changed. */
  reveal(): void {
    this.#revealing = true;
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    const old = this.#drawn;
    const state = this.#parts.state();
    const { open, query, activeIndex } = state;
    this.#drawn = state;
    if (!open) return;
    const count = rowCount(state);
    this.#grown = !!old?.hasMore && count > this.#count;
    this.#count = count;
    if (!old?.open || query !== old.query) this.#startOver();

    const hasMoved = activeIndex !== old?.activeIndex && !this.#parts.isPointing();
    this.#revealing = activeIndex >= 0 && (this.#revealing || hasMoved);
    const activeIsOutside = activeIndex < this.start || activeIndex >= this.start + this.#size;
    const start = this.#revealing && activeIsOutside ? activeIndex - Math.floor(this.#size / 2) : this.start;
    if (this.#moveTo(start)) {
      this.#top = this.start * this.#unit;
      this.#hold = undefined;
    }
    this.end = Math.min(count, this.start + this.#size);
  }

  hostUpdated(): void {
    const list = this.#drawn?.open && this.#parts.listbox();
    if (!list) return;
    const { activeIndex, hasMore, error } = this.#drawn!;
    const rows = rowsIn(list);
    const isPartial = rows.length > 0 && rows.length < this.#count;

    if (isPartial && !this.#rowHeight) {
      this.#rowHeight = (bottomOf(rows.at(-1)!) - rows[0]!.offsetTop) / rows.length;
      this.#top = this.start * this.#unit;
    }
    this.#pad(list);
    if (this.#hold) this.#restore(list, rows, this.#hold);
    const active = rows[activeIndex - this.start];
    if (active && this.#revealing) scrollToRow(list, active);
    this.#hold = undefined;
    this.#revealing = false;

    if (isPartial) this.#growToFill(list, rows[0]!.offsetHeight);
    if (this.#grown) this.follow();
    if (hasMore && !error && this.end === this.#count) this.#parts.onEndReached();
  }

  /** Moves the window to where the list is scrolled. */
  follow(): void {
    const list = this.#parts.listbox();
    const rows = list ? rowsIn(list) : [];
    if (!list || !rows.length) return;
    const { scrollTop, scrollHeight, clientHeight } = list;
    const { index, y } = this.#rowAt(scrollTop, rows);
    const atEnd = scrollTop + clientHeight > scrollHeight - 2 && this.end < this.#count;
    if (!this.#moveTo(atEnd ? this.#count : index - OVERSCAN)) return;
    if (atEnd) {
      this.#top = this.start * this.#unit;
      this.#hold = { scrollTop: 2 * MAX_HEIGHT };
    } else {
      this.#hold = index > 0 ? { scrollTop, index, y } : { scrollTop };
    }
    this.#host.requestUpdate();
  }

  #startOver(): void {
    this.start = 0;
    this.#top = 0;
    this.#rowHeight = 0;
    this.#hold = { scrollTop: 0 };
    this.#revealing = true;
  }

  /** Whether that moved the window. */
  #moveTo(start: number): boolean {
    const old = this.start;
    this.start = Math.max(0, Math.min(start, this.#count - this.#size));
    return this.start !== old;
  }

  #pad(list: HTMLElement): void {
    const block = list.firstElementChild as HTMLElement;
    block.style.padding = `${this.#top}px 0 ${(this.#count - this.end) * this.#unit}px`;
  }

  #restore(list: HTMLElement, rows: HTMLElement[], { scrollTop, index = -1, y = 0 }: Hold): void {
    const row = rows[index - this.start];
    if (row) this.#top += y - row.offsetTop;
    // The padding has drifted from what the rows above need: the scroll position makes up for it.
    const drifted = this.start > 0 ? this.#top < this.start : this.#top !== 0;
    if (drifted) {
      const top = this.start * this.#unit;
      if (row) scrollTop += top - this.#top;
      this.#top = top;
    }
    this.#pad(list);
    if (list.scrollTop !== scrollTop) list.scrollTop = scrollTop;
  }

  #growToFill(list: HTMLElement, rowHeight: number): void {
    const needed = rowHeight ? Math.ceil(list.clientHeight / rowHeight) + 2 * OVERSCAN : 0;
    if (needed <= this.#size) return;
    this.#size = needed;
    this.#host.requestUpdate();
  }

  /** The row at a distance from the list's start, and where it begins. Within a padding, that is an estimate. */
  #rowAt(distance: number, rows: HTMLElement[]): { index: number; y: number } {
    if (distance < this.#top) {
      const index = Math.max(0, Math.floor((distance / this.#top) * this.start));
      return { index, y: (index * this.#top) / this.start };
    }
    const offset = rows.findIndex((row) => bottomOf(row) > distance);
    if (offset >= 0) return { index: this.start + offset, y: rows[offset]!.offsetTop };
    const bottom = bottomOf(rows.at(-1)!);
    const passed = Math.floor((distance - bottom) / this.#unit);
    return { index: this.end + passed, y: bottom + passed * this.#unit };
  }
}
