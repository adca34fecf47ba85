import type { ReactiveControllerHost } from 'lit';
import { toEnumError, type EnumError } from '../../core/error.js';

/**
 * A method that a template function may have. It is called after each render, before the rows are measured, so that a
 * framework can fill the slots that the template drew. Registered, since the two may come from different copies.
 */
export const AFTER_RENDER = Symbol.for('enum-picker.after-render');

type Template = { [AFTER_RENDER]?(): void } | null | undefined;
type Host = ReactiveControllerHost & Record<'optionTemplate' | 'selectedTemplate', unknown>;

/** Calls the program's templates, so that one that throws is reported and does not stop the render. */
export class TemplateController {
  /** What a template threw first. It stays until there is a new template. */
  error: EnumError | null = null;

  #host: Host;

  constructor(host: Host) {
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

  afterRender(): void {
    const { optionTemplate, selectedTemplate } = this.#host;
    for (const template of [optionTemplate, selectedTemplate] as Template[]) template?.[AFTER_RENDER]?.();
  }
}
