import { css } from 'lit';
import type { Converter } from '../core/converter.js';
import { announce, nameEnum, registry } from '../core/registry.js';
import { same } from '../headless/equality.js';
import { OptionsElement } from './options-element.js';
import type { SourceStatus } from './page.js';

/**
 * Defines a named enum in markup, and draws nothing. The name stays defined after the element has gone.
 *
 * @tagname enum-source
 */
export class EnumSourceElement extends OptionsElement {
  static override styles = css`:host{display:none}`;

  static {
    this.define({ name: 'text' });
  }

  /** What `enum-name` calls this list. */
  declare name: string;

  #published: { name?: string; loaded?: Converter; status?: SourceStatus } = {};
  #reload = (): void => this.reload();

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.invalidate();
  }

  /** @internal */
  apply(): void {
    const { name, isConnected } = this;
    const { loaded, loader, loading, error, remote } = this.source;
    const old = this.#published;
    const status = isConnected
      ? { loader, loading, error, outdated: !loaded && (loading || !!error), reload: remote ? this.#reload : undefined }
      : { loader };
    if (!name || name === this.enumName || (name === old.name && loaded === old.loaded && same(status, old.status)))
      return;

    const sources = (registry().sources ??= new Map());
    if (!isConnected && sources.get(name) !== old.status) return;
    if (old.name !== name && sources.get(old.name) === old.status) sources.delete(old.name);
    if (!isConnected && !old.status) return;
    this.#published = { name, loaded, status };
    sources.set(name, status);
    if (loaded && (loaded !== old.loaded || name !== old.name)) nameEnum(name, loaded);
    else announce();
  }
}
