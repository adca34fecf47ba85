import type { ReactiveController } from 'lit';
import { rowCount } from '../../headless/keyboard.js';
import type { PickerState } from '../../headless/types.js';
import type { EnumPickerElement } from '../picker-element.js';

/** Rows drawn beyond each end of the view. */
const OVERSCAN = 5;
/** Well under the height at which browsers cap an element. */
const MAX_HEIGHT = 6_000_000;

/**
 * Draws only the rows in view. They flow at their natural heights, between two paddings that stand for the rest.
 * When the window moves, the top padding is corrected so that the row being looked at stays where it is;
 * no height is therefore assumed or stored, and rows may hold anything.
 */
export class ListWindow implements ReactiveController {
  start = 0;
  end = 0;

  #host: EnumPickerElement;
  #size = 20;
  #count = 0;
  #top = 0;
  /** The mean height of the rows first drawn. */
  #rowHeight = 0;
  #drawn?: PickerState;
  #revealing = false;
  /** Whether a loader has just added a page. */
  #grown = false;
  /** After the next render: the scroll position, and a row to hold at a distance from the list's start. */
  #hold?: { scrollTop: number; index?: number; y?: number };

  constructor(host: EnumPickerElement) {
    (this.#host = host).addController(this);
  }

  get #list(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('[role=listbox]');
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
    const state = (this.#drawn = this.#host.picker.getState());
    const { open, query, activeIndex } = state;
    if (!open) return;
    const count = rowCount(state);
    this.#grown = !!old?.hasMore && count > this.#count;
    this.#count = count;
    let { start } = this;
    if (!old?.open || query !== old.query) {
      start = this.start = this.#top = this.#rowHeight = 0;
      this.#hold = { scrollTop: 0 };
      this.#revealing = true;
    }
    this.#revealing = activeIndex >= 0 && (this.#revealing || activeIndex !== old?.activeIndex);
    if (this.#revealing && (activeIndex < start || activeIndex >= start + this.#size))
      start = activeIndex - (this.#size >> 1);
    if (this.#moveTo(start)) {
      this.#top = this.start * this.#unit;
      this.#hold = undefined;
    }
    this.end = Math.min(count, this.start + this.#size);
  }

  hostUpdated(): void {
    const list = this.#drawn?.open && this.#list;
    if (!list) return;
    const block = list.firstElementChild as HTMLElement;
    const rows = this.#rows(list);
    const { start, end } = this;
    const pad = (): unknown => (block.style.padding = `${this.#top}px 0 ${(this.#count - end) * this.#unit}px`);

    if (!this.#rowHeight && rows.length && rows.length < this.#count) {
      const last = rows.at(-1)!;
      this.#rowHeight = (last.offsetTop + last.offsetHeight - rows[0]!.offsetTop) / rows.length;
      this.#top = start * this.#unit;
    }
    pad();

    if (this.#hold) {
      const { index = -1, y = 0 } = this.#hold;
      const row = rows[index - start];
      let { scrollTop } = this.#hold;
      if (row) this.#top += y - row.offsetTop;
      // The padding has drifted from what the rows above need: the scroll position makes up for it.
      if (start ? this.#top < start : this.#top) {
        if (row) scrollTop += start * this.#unit - this.#top;
        this.#top = start * this.#unit;
      }
      pad();
      if (list.scrollTop !== scrollTop) list.scrollTop = scrollTop;
    }
    const active = this.#revealing && rows[this.#drawn!.activeIndex - start];
    if (active) {
      // A group's heading comes into view with its first row.
      const heading = active.previousElementSibling as HTMLElement | null;
      const top = (heading?.part.contains('group') ? heading : active).offsetTop;
      const bottom = active.offsetTop + active.offsetHeight;
      list.scrollTop = Math.min(top, Math.max(list.scrollTop, bottom - list.clientHeight));
    }
    this.#hold = undefined;
    this.#revealing = false;

    const needed =
      rows.length < this.#count ? Math.ceil(list.clientHeight / (rows[0]!.offsetHeight || Infinity)) + 2 * OVERSCAN : 0;
    if (needed > this.#size) {
      this.#size = needed;
      this.#host.requestUpdate();
    }
    if (this.#grown) this.follow();
    const { hasMore, error } = this.#drawn!;
    if (hasMore && !error && end === this.#count) this.#host.picker.loadMore();
  }

  /** Moves the window to where the list is scrolled. */
  readonly follow = (): void => {
    const list = this.#list;
    if (!list) return;
    const { scrollTop, scrollHeight, clientHeight } = list;
    const rows = this.#rows(list);
    if (!rows.length) return;
    const bottoms = rows.map((row) => row.offsetTop + row.offsetHeight);
    const inView = bottoms.findIndex((bottom) => bottom > scrollTop);

    let index, y;
    if (scrollTop < this.#top) {
      index = Math.max(0, Math.floor((scrollTop / this.#top) * this.start));
      y = (index * this.#top) / this.start;
    } else if (inView < 0) {
      const passed = Math.floor((scrollTop - bottoms.at(-1)!) / this.#unit);
      index = this.end + passed;
      y = bottoms.at(-1)! + passed * this.#unit;
    } else {
      index = this.start + inView;
      y = rows[inView]!.offsetTop;
    }

    const atEnd = scrollTop + clientHeight > scrollHeight - 2 && this.end < this.#count;
    if (!this.#moveTo(atEnd ? this.#count : index - OVERSCAN)) return;
    if (atEnd) this.#top = this.start * this.#unit;
    this.#hold = atEnd ? { scrollTop: 2 * MAX_HEIGHT } : index ? { scrollTop, index, y } : { scrollTop };
    this.#host.requestUpdate();
  };

  /** Whether that moved the window. */
  #moveTo(start: number): boolean {
    const old = this.start;
    return old !== (this.start = Math.max(0, Math.min(start, this.#count - this.#size)));
  }

  #rows(list: HTMLElement): HTMLElement[] {
    return [...list.querySelectorAll<HTMLElement>('[role=option]:not(.away)')];
  }
}
