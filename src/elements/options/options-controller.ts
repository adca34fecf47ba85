import type { ReactiveController } from 'lit';
import type { Converter } from '../../core/converter.js';
import { toEnumError, type EnumError } from '../../core/error.js';
import { getEnum } from '../../core/registry.js';
import type { Settings } from '../../core/types.js';
import type { ListConfig } from '../../headless/list/catalog.js';
import { localize, markAssignment, readList, rereadList } from '../../headless/list/list-cache.js';
import { localeOf, unwatchPage, watchPage } from '../language/locale.js';
import { listProperties } from '../properties/tables.js';
import { namedSources } from '../source/named-sources.js';
import { ChildWatcher } from './child-watcher.js';
import { NO_CHILDREN, withDataAttributes, type Children } from './children.js';
import { toSource } from './list-attribute.js';
import type { OptionsElement } from './options-element.js';
import { RemoteSource, type Download, type Origin } from './remote-source.js';
import { keepingHidden, settingsOf } from './settings.js';

/** The members of an element that say where its options come from, and how they are read. */
export type SourceHost = Pick<
  OptionsElement,
  keyof typeof listProperties | 'loadOptions' | 'isConnected' | 'baseURI'
> & {
  dependsOn?: string;
};

/** What the source that an element uses has at present. */
interface SourceState extends Download {
  isEnumType?: boolean;
  /** Whether it has no other source than its children. */
  usesChildren?: boolean;
  loading?: boolean;
  error?: EnumError;
  /** Whether the options come over the network, so that trying again may help. */
  isRemote?: boolean;
  /** The settings of an `<enum-source>`, for its loader's pages. */
  settings?: Settings;
}

/** An element's options, wherever they came from. It never changes: another takes its place. */
export interface ResolvedList extends Readonly<Omit<SourceState, 'options' | 'isEnumType'>> {
  /** The list as the source gave it. */
  readonly unlocalized?: Converter;
  /** The list in the element's locale. */
  readonly converter?: Converter;
  readonly settings: Settings;
  readonly locale?: string;
  readonly children: Children;
  /** Counts reloads and moves to another `src`. Each must end in an event, even if the list stays the same. */
  readonly loadCount: number;
}

export const NO_LIST: ResolvedList = { settings: {}, children: NO_CHILDREN, loadCount: 0 };

/** A list as the headless layer takes it. */
export function toListConfig({ converter, loader, loading, locale, settings }: ResolvedList): ListConfig {
  return { options: converter, loader, loading, locale, settings: converter ? {} : settings };
}

/** Turns whichever source an element has into a converter or a loader. */
export class OptionsController implements ReactiveController {
  /** As of the last `sync`. */
  list = NO_LIST;
  /** For a picker with `depends-on`: its source and settings, as they are for its parent's key. It may throw. */
  dependentSource?: () => SourceHost | undefined;

  #host: OptionsElement<object>;
  #onChange: () => void;
  #isOutdated = true;
  /** When the source or a setting was last assigned, for the list cache. */
  #assignedAt = 0;
  #loadCount = 0;
  #childWatcher?: ChildWatcher;
  #remote?: RemoteSource;

  /** `onChange` is called when the element should call `sync`: a property, a child, a download or the page has changed. */
  constructor(host: OptionsElement<object>, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  /** Brings `list` up to date. */
  sync(): void {
    if (this.#childWatcher?.takeChanges()) {
      this.#isOutdated = true;
      this.#host.requestUpdate();
    }
    if (this.#isOutdated) this.#resolve(false);
  }

  /** Children are otherwise read only once they are the source, which spares a grid an observer for each label. */
  watchChildren(): void {
    this.#childWatcher ??= new ChildWatcher(this.#host, () => this.markOutdated());
  }

  propertyChanged(name: string): void {
    if (name in listProperties || name.startsWith('dependsOn')) {
      this.#assignedAt = markAssignment();
      this.#isOutdated = true;
    }
    this.#onChange();
  }

  markOutdated(): void {
    this.#isOutdated = true;
    this.#onChange();
  }

  reload(): void {
    this.#loadCount++;
    namedSources().get(this.#host.enumName)?.reload?.();
    this.#childWatcher?.takeChanges();
    this.#resolve(true);
    this.#onChange();
  }

  hostConnected(): void {
    watchPage(this.#host, this.#onPageChange);
    this.#isOutdated = true;
  }

  hostDisconnected(): void {
    unwatchPage(this.#onPageChange);
    this.#remote?.stop();
  }

  #onPageChange = (enumName?: string): void => {
    if (enumName === undefined || enumName === this.#host.enumName) this.markOutdated();
  };

  #resolve(reload: boolean): void {
    this.#isOutdated = false;
    const remoteBefore = this.#remote;
    let settings: Settings = {};
    let source: SourceState = {};
    let unlocalized: Converter | undefined;
    let readError: EnumError | undefined;
    try {
      const host = this.dependentSource?.() ?? this.#host;
      settings = settingsOf(host);
      source = this.#chooseSource(host, settings, reload);
      unlocalized =
        source.options &&
        this.#read(source.options, source.isEnumType ? { ...settings, isEnumType: true } : settings, reload);
    } catch (cause) {
      // What is being loaded may yet put it right.
      if (!source.loading) readError = toEnumError(cause, 'bad-source');
    }
    // A list from the network stays until the same place gives a better one.
    if (remoteBefore && remoteBefore === this.#remote) unlocalized ??= this.list.unlocalized;
    const locale = localeOf(this.#host);
    this.list = {
      unlocalized,
      converter: unlocalized && localize(unlocalized, locale, reload),
      loader: source.loader,
      usesChildren: source.usesChildren,
      loading: source.loading,
      isRemote: source.isRemote,
      error: source.error ?? readError,
      settings: { ...source.settings, ...settings },
      locale,
      children: this.#childWatcher?.children ?? NO_CHILDREN,
      loadCount: this.#loadCount,
    };
  }

  #read(source: object, given: Settings, reload: boolean): Converter {
    const isChildren = source === this.#childWatcher?.children.rows;
    const settings = isChildren ? withDataAttributes(given) : keepingHidden(source, given);
    return reload ? rereadList(source, settings) : readList(source, settings, this.#assignedAt);
  }

  /** The first source that is set wins. */
  #chooseSource(host: SourceHost, settings: Settings, reload: boolean): SourceState {
    const { options, enumType, enumName, src, loader, loadOptions, dependsOn } = host;
    // The extras, which find the parent, have yet to load.
    if (dependsOn) return { loading: true };
    const isAtHand = options || enumType || enumName;
    if (src && !isAtHand) return this.#loadFrom(host, src, settings, reload);
    if (!isAtHand && !loader) {
      this.watchChildren();
      if (loadOptions && !this.#childWatcher!.children.rows.length)
        return this.#loadFrom(host, loadOptions, settings, reload);
    }
    this.#remote?.stop();
    this.#remote = undefined;
    if (options) return { options: toSource(options) };
    if (enumType) return { options: enumType, isEnumType: true };
    if (enumName) return stateOfName(enumName);
    if (loader) return { loader, isRemote: true };
    const { rows } = this.#childWatcher!.children;
    return { options: rows.length ? rows : undefined, usesChildren: true };
  }

  #loadFrom(host: SourceHost, origin: Origin, settings: Settings, reload: boolean): SourceState {
    if (origin !== this.#remote?.origin) {
      this.#remote?.stop();
      this.#remote = new RemoteSource(origin, () => {
        // `loadOptions` may have returned the same array as before, with other rows in it.
        this.#assignedAt = markAssignment();
        this.markOutdated();
      });
      this.#loadCount++;
    }
    this.#remote.loadIfNeeded(host, settings, reload);
    const { download, loading, error } = this.#remote;
    return { ...download, loading, error, isRemote: true };
  }
}

function stateOfName(enumName: string): SourceState {
  const { loader, settings, loading, error, outdated, reload } = namedSources().get(enumName) ?? {};
  const options = loader || outdated ? undefined : getEnum(enumName);
  return { options, loader, settings: loader && settings, loading, error, isRemote: !!reload };
}
