import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Converter } from '../../core/converter.js';
import { toEnumError, type EnumError } from '../../core/error.js';
import { getEnum, registry } from '../../core/registry.js';
import type { Key, Settings } from '../../core/types.js';
import type { ListConfig } from '../../headless/list/catalog.js';
import { ListReader, localize } from '../../headless/list/list-cache.js';
import type { Loader } from '../../headless/types.js';
import { parseListAttribute } from './list-attribute.js';
import { ChildWatcher } from './child-watcher.js';
import { readingData, type Children } from './children.js';
import { localeOf, unwatchPage, watchPage } from './page.js';
import { previewOf } from './preview.js';
import { listProperties, settingProperties } from '../properties/tables.js';
import type { Members } from '../properties/kinds.js';
import { RemoteSource, type Arrival, type Origin } from './remote-source.js';
import { narrow, settingsOf } from './settings.js';
import type { LoadsOptions } from './options-element.js';

export type SourceHost = HTMLElement & ReactiveControllerHost & Members<typeof listProperties> & LoadsOptions;

/** What one of an element's sources has to offer at present. */
interface Offer extends Arrival {
  loading?: boolean;
  error?: EnumError;
  /** Whether the options come over the network, so that trying again may help. */
  remote?: boolean;
  /** The settings of an `<enum-source>`, for its loader's pages. */
  settings?: Settings;
}

/** An element's options, wherever they came from. */
export interface List {
  /** As the source gave it. */
  loaded?: Converter;
  /** In the element's locale. */
  converter?: Converter;
  loader?: Loader;
  settings: Settings;
  locale?: string;
  loading: boolean;
  remote: boolean;
  error?: EnumError;
  children: Children;
  /** Whether it has only a few of a long list's rows so far, the bound one among them. */
  isPreview?: boolean;
  /** Counts reloads and moves to another `src`, each of which is owed an event however it comes out. */
  attempt: number;
}

/** A list as the headless layer takes it. */
export function toListConfig({ converter, loader, loading, locale, settings }: List): ListConfig {
  return { options: converter, loader, loading, locale, settings: converter ? {} : settings };
}

/** Turns whichever source an element has into a converter or a loader, and keeps that current. */
export class SourceController implements ReactiveController {
  #host: SourceHost;
  #onChange: () => void;
  #list?: List;
  #stale = true;
  #attempt = 0;
  #reader = new ListReader();
  #childWatcher: ChildWatcher;
  #remote?: RemoteSource;
  #previewKey?: Key | null;

  /** `onChange` is called when the list may have changed for a reason other than a property. */
  constructor(host: SourceHost, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    this.#childWatcher = new ChildWatcher(host, () => this.#invalidate());
    host.addController(this);
  }

  /** Worked out when asked for, and the same object until something that it depends on has changed. */
  get list(): List {
    if (this.#childWatcher.check()) {
      this.#stale = true;
      this.#host.requestUpdate();
    }
    return this.#stale ? this.#update() : this.#list!;
  }

  /** Lets a long list be a preview for this key, or for none; with `undefined`, it has to be whole. */
  previewFor(key: Key | null | undefined): void {
    this.#previewKey = key;
    if (this.#list?.isPreview) this.#stale = true;
  }

  /** The options appended to the children, if nothing else has happened since the list was last asked for. */
  takeAppended(): HTMLOptionElement[] | undefined {
    return this.#stale ? undefined : this.#childWatcher.takeAppended();
  }

  /** Children are otherwise watched only while they are the source. */
  watchChildren(): void {
    this.#childWatcher.watch();
  }

  propertyChanged(name: string): void {
    if (name === 'options' || name in settingProperties) this.#reader.expire();
    if (name in listProperties) this.#stale = true;
  }

  reload(): void {
    this.#attempt++;
    registry().sources?.get(this.#host.enumName)?.reload?.();
    this.#update(true);
    this.#onChange();
  }

  hostConnected(): void {
    watchPage(this.#onPageChange);
    this.#stale = true;
  }

  hostDisconnected(): void {
    unwatchPage(this.#onPageChange);
    this.#remote?.stop();
  }

  #onPageChange = (enumName?: string): void => {
    if (enumName === undefined || enumName === this.#host.enumName) this.#invalidate();
  };

  #invalidate(): void {
    this.#stale = true;
    this.#onChange();
  }

  #update(fresh = false): List {
    const host = this.#host;
    const old = this.#list;
    const remote = this.#remote;
    const { children } = this.#childWatcher;
    const list: List = { settings: {}, locale: localeOf(host), loading: false, remote: false, children, attempt: 0 };
    this.#stale = false;
    this.#list = list;
    try {
      const settings = settingsOf(host);
      const offer = this.#offer(children, settings, fresh);
      list.loader = offer.loader;
      list.loading = !!offer.loading;
      list.remote = !!offer.remote;
      list.error = offer.error;
      list.settings = offer.settings ? { ...offer.settings, ...settings } : settings;
      if (offer.options) this.#read(offer.options, settings, list, fresh);
    } catch (cause) {
      if (list.isPreview) {
        this.previewFor(undefined);
        return this.#update(fresh);
      }
      // What is being loaded may yet put it right.
      if (!list.loading) list.error ??= toEnumError(cause, 'bad-source');
    }
    // A list from the network stays until the same place gives a better one.
    if (remote && remote === this.#remote) list.loaded ??= old?.loaded;
    list.converter = list.loaded && localize(list.loaded, list.locale, fresh);
    list.attempt = this.#attempt;
    return list;
  }

  #read(options: object, settings: Settings, list: List, fresh: boolean): void {
    const how = options === list.children.rows ? readingData(settings) : settings;
    const key = this.#previewKey;
    const preview = key === undefined || this.#host.firstElementChild ? undefined : previewOf(options, how, key);
    list.isPreview = !!preview;
    list.loaded = this.#reader.read(preview ?? options, narrow(options, how), fresh);
  }

  /** The first source that is set wins. */
  #offer({ rows }: Children, settings: Settings, fresh: boolean): Offer {
    const { options, enumName, src, loader, loadOptions } = this.#host;
    if (!options && !enumName) {
      if (src) return this.#offerRemote(src, settings, fresh);
      if (!loader) this.watchChildren();
      if (!loader && !rows.length && loadOptions) return this.#offerRemote(loadOptions, settings, fresh);
    }
    this.#leaveRemote();
    if (options) return { options: parseListAttribute(options, 'options') };
    if (enumName) return offerNamed(enumName);
    if (loader) return { loader, remote: true };
    return rows.length ? { options: rows } : {};
  }

  #offerRemote(origin: Origin, settings: Settings, fresh: boolean): Offer {
    if (origin !== this.#remote?.origin) {
      this.#leaveRemote();
      this.#remote = new RemoteSource(origin, () => this.#invalidate());
      this.#attempt++;
    }
    this.#remote.follow(this.#host, settings, fresh);
    const { arrival, loading, error } = this.#remote;
    return { ...arrival, loading, error, remote: true };
  }

  #leaveRemote(): void {
    this.#remote?.stop();
    this.#remote = undefined;
  }
}

function offerNamed(enumName: string): Offer {
  const { loader, settings, loading = false, error, outdated, reload } = registry().sources?.get(enumName) ?? {};
  const options = loader || outdated ? undefined : getEnum(enumName);
  return { options, loader, settings: loader && settings, loading, error, remote: !!reload };
}
