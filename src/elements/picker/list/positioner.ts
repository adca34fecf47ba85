import { same } from '../../../core/equality.js';
import { focusedIn } from '../../field/focus.js';
import { windowOf } from '../../options/documents.js';
import { place, type Surroundings } from './placement.js';
import { isUncovered, scrollToMakeRoom } from './sight.js';

export interface PositionerParts {
  /** What the user has typed; `null` until they do. */
  query(): string | null;
  /** Calls `resize`, and keeps the active row in view if it was before. */
  keepingActiveRow(resize: () => void): void;
}

/** All that the popup's place depends on, apart from a render. */
function measure({ popup, control, viewport }: Surroundings): number[] {
  const { top, left, width, height } = control.getBoundingClientRect();
  return [
    top,
    left,
    width,
    height,
    viewport.offsetTop,
    viewport.offsetLeft,
    viewport.width,
    viewport.height,
    popup.offsetHeight,
  ];
}

/**
 * Keeps a popup in its place for as long as it shows, and hides it while its control is out of sight.
 * It looks at every frame, since no event tells of each way in which a control can move or be covered.
 */
export class Positioner {
  #host: HTMLElement;
  #popup: HTMLElement;
  #parts: PositionerParts;
  #frame = 0;
  #isAbove = false;
  /** Whether the control is in sight; `undefined` until it first has been. */
  #isInSight?: boolean;
  /** As they were when the popup was last placed. */
  #query?: string | null;
  #viewportSize?: number[];
  #geometry?: number[];

  constructor(host: HTMLElement, popup: HTMLElement, parts: PositionerParts) {
    this.#host = host;
    this.#popup = popup;
    this.#parts = parts;
  }

  get #surroundings(): Surroundings {
    const control = this.#host.shadowRoot!.querySelector('[part=control]')!;
    const combobox = control.querySelector<HTMLElement>('[role=combobox]')!;
    return {
      popup: this.#popup,
      control,
      combobox,
      viewport: windowOf(this.#host).visualViewport!,
      isTyping: this.#parts.query() !== null && combobox.localName === 'input',
      placement: this.#host.getAttribute('list-placement') ?? '',
    };
  }

  /** Call it after each render. */
  rendered(): void {
    const query = this.#parts.query();
    this.#place();
    if (query !== this.#query) this.makeRoom();
    this.#query = query;
    if (!this.#frame) this.#requestFrame();
  }

  /** Brings the control into view, with room for the list. The page is scrolled only while the picker has focus. */
  makeRoom(): void {
    if (focusedIn(this.#host) && scrollToMakeRoom(this.#surroundings)) this.#place();
  }

  stop(): void {
    windowOf(this.#host).cancelAnimationFrame(this.#frame);
  }

  #onFrame = (): void => {
    const surroundings = this.#surroundings;
    const { width, height } = surroundings.viewport;
    // A phone's keyboard has come, or the phone has turned.
    const needsRoom = this.#isInSight && !same([width, height], this.#viewportSize);
    this.#viewportSize = [width, height];
    if (!same(measure(surroundings), this.#geometry)) {
      this.#parts.keepingActiveRow(() => {
        this.#place();
        if (needsRoom) this.makeRoom();
      });
    }

    const isInSight = isUncovered(surroundings);
    if (isInSight || this.#isInSight) this.#isInSight = isInSight;
    // A control that has focus, and that was covered from the start, may lie under a button of the page's own.
    this.#popup.style.visibility = (this.#isInSight ?? this.#host.matches(':focus-within')) ? '' : 'hidden';
    this.#requestFrame();
  };

  #requestFrame(): void {
    this.#frame = windowOf(this.#host).requestAnimationFrame(this.#onFrame);
  }

  #place(): void {
    const surroundings = this.#surroundings;
    this.#isAbove = place(surroundings, this.#isAbove);
    this.#geometry = measure(surroundings);
  }
}
