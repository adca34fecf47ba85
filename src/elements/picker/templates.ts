import type { ReactiveControllerHost } from 'lit';
import { toEnumError, type EnumError } from '../../core/error.js';

/** Calls the program's templates, so that one that throws is reported and does not stop the render. */
export class TemplateGuard {
  error?: EnumError;

  #host: ReactiveControllerHost;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** What the template draws, or nothing if it throws. */
  draw(template: () => unknown): unknown {
    try {
      return template();
    } catch (cause) {
      // The render under way has already decided that there is no error to show.
      if (!this.error) queueMicrotask(() => this.#host.requestUpdate());
      this.error ??= toEnumError(cause);
      return undefined;
    }
  }

  /** There is a new template, which gets a new chance. */
  reset(): void {
    this.error = undefined;
  }
}
