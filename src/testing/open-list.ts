import { drawn, loaded, refuse, type Drawn } from './element.js';
import { labelIn } from './text.js';
import { click, fill, press } from './user-events.js';

/** How far Page Up goes. */
const PAGE = 10;
const MAX_IN_SUMMARY = 20;

const positionOf = (row: Element | null | undefined): number => Number(row?.getAttribute('aria-posinset') ?? 0);

/** A picker's list, found anew by roles and parts at each step. Only a window of it is drawn, and that follows the active row. */
export class OpenList {
  #picker: Drawn;

  constructor(picker: Drawn) {
    this.#picker = picker;
  }

  get isOpen(): boolean {
    return this.#combobox.getAttribute('aria-expanded') === 'true';
  }

  get searchable(): boolean {
    return this.#box.localName === 'input';
  }

  /** Those that are drawn, in the list's order. */
  get rows(): Element[] {
    return [...this.#picker.shadowRoot.querySelectorAll('[role=option]')].sort((a, b) => positionOf(a) - positionOf(b));
  }

  /** The rows that are drawn, for an error's message. */
  get summary(): string {
    const { rows } = this;
    const last = rows.slice(-MAX_IN_SUMMARY);
    return [...(positionOf(last[0]) > 1 ? ['…'] : []), ...last.map(labelIn)].join(', ');
  }

  get #box(): HTMLElement {
    return this.#find('[role=searchbox]') ?? this.#combobox;
  }

  get #combobox(): HTMLElement {
    return this.#find('[role=combobox]') ?? refuse(this.#picker, 'has no list to open.');
  }

  /** By the arrow, since Escape might also reach a dialog. */
  async toggle(): Promise<void> {
    await this.click(this.#find('[part~=arrow]')!);
  }

  async click(target: Element): Promise<void> {
    click(target);
    await drawn(this.#picker);
  }

  async search(query: string): Promise<void> {
    fill(this.#box as HTMLInputElement, query);
    await this.loaded();
  }

  loaded(): Promise<void> {
    return loaded(this.#picker, '[role=listbox]');
  }

  /** Every row in turn, each while it is drawn. */
  async *walk(): AsyncGenerator<Element> {
    let next = 1;
    while (await this.#reach(next)) {
      for (const row of this.rows) {
        if (positionOf(row) !== next) continue;
        next++;
        yield row;
      }
    }
    const { error, converter } = this.#picker;
    if (error && !converter && error.code !== 'create-failed')
      refuse(this.#picker, `could not list its options: ${error.message}`);
  }

  /** Presses keys until the row at this position is drawn. False if the list ends before it. */
  async #reach(position: number): Promise<boolean> {
    const tried = new Set<number>();
    for (;;) {
      const { rows } = this;
      if (rows.some((row) => positionOf(row) === position)) return true;
      const size = Number(rows[0]?.getAttribute('aria-setsize') ?? 0);
      if (size >= 0 && position > size) return false;

      const active = positionOf(this.#find('[role=option][part~=active]'));
      if (tried.has(active)) {
        // A server may count rows that it does not send.
        if (!this.#picker.converter && Math.max(...tried) < position) return false;
        refuse(this.#picker, 'has so many disabled rows in a run that no key brings the rest into view.');
      }
      tried.add(active);
      const up = active - position >= PAGE ? 'PageUp' : 'ArrowUp';
      press(this.#box, active < position ? 'PageDown' : up);
      await this.loaded();
    }
  }

  #find(selector: string): HTMLElement | null {
    return this.#picker.shadowRoot.querySelector(selector);
  }
}

/** Runs `use` on the loaded list. If it had to open the list, it closes it. */
export async function withList<Result>(picker: Drawn, use: (list: OpenList) => Promise<Result>): Promise<Result> {
  const list = new OpenList(picker);
  await drawn(picker);
  const wasOpen = list.isOpen;
  if (!wasOpen) await list.toggle();
  if (!list.isOpen) refuse(picker, 'does not open: it is disabled or read-only.');
  try {
    await list.loaded();
    return await use(list);
  } finally {
    if (list.isOpen && !wasOpen) await list.toggle();
  }
}
