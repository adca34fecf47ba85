import type { ReactiveController } from 'lit';
import type { PickerHost } from '../picker/extras.js';

/** What each attribute may be, as a pattern and in words. With any other text it acts as if it were not set. */
const RULES: Record<string, [RegExp, string]> = {
  'search-position': [/^popup$/, '"popup"'],
  'search-delay': [/^\s*\d+\s*$/, 'a whole number of milliseconds'],
  'list-placement': [/^(top|bottom)-(start|end)$/, '"bottom-start", "bottom-end", "top-start" or "top-end"'],
};

/** Shared, so that a table with a picker in each row warns once. */
const given = new Set<string>();

export function warnOnce(host: Element, text: string): void {
  const warning = `<${host.localName}> ${text}`;
  if (!given.has(warning)) console.warn(warning);
  given.add(warning);
}

/** Tells the developer of attributes that are ignored. */
export class WrongValues implements ReactiveController {
  #host: PickerHost;

  constructor(host: PickerHost) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdated(): void {
    const host = this.#host;
    for (const [name, [pattern, expected]] of Object.entries(RULES)) {
      const text = host.getAttribute(name);
      if (text && !pattern.test(text)) warnOnce(host, `ignores ${name}="${text}". It takes ${expected}.`);
    }
    if (host.dependsOnField && !host.dependsOn) warnOnce(host, 'ignores depends-on-field, since it has no depends-on.');
  }
}
