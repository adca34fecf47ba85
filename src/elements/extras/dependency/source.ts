/** A dependent picker's source and settings, as they are for one key of its parent. */
import { isConverter } from '../../../core/converter.js';
import { cellOf } from '../../../core/fields.js';
import { chooser } from '../../../core/members.js';
import { getEnum } from '../../../core/registry.js';
import type { EnumOption, Key, MemberChoice } from '../../../core/types.js';
import type { Loader } from '../../../headless/types.js';
import { fill } from '../../../sources/url-template.js';
import { settingsOf } from '../../options/settings.js';
import type { PickerHost } from '../../picker/extras.js';
import { listProperties } from '../../properties/tables.js';
import type { SourceHost } from '../../options/options-controller.js';

export type ParentKey = Key | Key[] | null;

const NO_REQUEST = { src: '', loader: undefined, loadOptions: undefined };

const textsOf = (keys: unknown): string[] => [keys ?? []].flat().map(String);

/** The parents that a row names: in its field, or in the `data-` attribute of its `<option>`. */
export function parentsReader(host: PickerHost): (option: EnumOption) => string[] {
  const field = host.dependsOnField;
  const byValue = new Map<Key, string[]>();
  for (const option of host.querySelectorAll('option')) {
    const parent = option.getAttribute(`data-${field}`);
    if (parent !== null) byValue.set(option.value, [...(byValue.get(option.value) ?? []), parent]);
  }
  return (option) => byValue.get(String(option.key)) ?? textsOf(cellOf((option.record ?? option) as never, field));
}

/** Tells whether a row is one for this key of the parent. Without `depends-on-field`, all that the source has are. */
export function belongsTo(host: PickerHost, parent: ParentKey): (option: EnumOption) => boolean {
  if (!host.dependsOnField) return () => parent !== null;
  const [wanted, parentsOf] = [new Set(textsOf(parent)), parentsReader(host)];
  return (option) => parentsOf(option).some((text) => wanted.has(text));
}

/** Rows of other parents are hidden and not dropped, so that a key that is still bound keeps its label. */
function hidingOthers(host: PickerHost, parent: ParentKey): MemberChoice {
  const { include, exclude } = settingsOf(host);
  const source = host.options ?? getEnum(host.enumName);
  // A converter's own `exclude` is replaced by this one.
  const converter = isConverter(source) && !include ? source : undefined;
  const [belongs, isExcluded] = [belongsTo(host, parent), chooser(exclude)];
  return (option, names?: string[]) =>
    !belongs(option) || isExcluded?.(option, names!) || converter?.get(option.key)?.hidden;
}

function withParent(loader: Loader, parent: Key | Key[]): Loader {
  return {
    searchable: loader.searchable,
    search: (request) => loader.search({ ...request, parent }),
    resolve: loader.resolve && ((keys, request) => loader.resolve!(keys, { ...request, parent })),
  };
}

type Callbacks = Pick<SourceHost, 'loader' | 'loadOptions'>;

/** The picker's ways to load, made anew. Each that is new causes a load, so they are to be kept while the parent's key stays. */
export function callbacksFor(host: PickerHost, parent: ParentKey): Callbacks {
  const loader = host.loader && parent !== null ? withParent(host.loader, parent) : undefined;
  return { loader, loadOptions: host.loadOptions?.bind(host) };
}

export function sourceFor(host: PickerHost, parent: ParentKey, callbacks: Callbacks): SourceHost {
  const own = Object.fromEntries(Object.keys(listProperties).map((name) => [name, host[name as 'src']]));
  // A key such as ".." cannot be part of a path, and so has no rows.
  const [src, resolveSrc] = [host.src, host.resolveSrc].map((url) =>
    parent === null ? undefined : fill(url, { parent }),
  );
  return {
    ...own,
    isConnected: host.isConnected,
    baseURI: host.baseURI,
    ...(src === undefined ? NO_REQUEST : { src, resolveSrc, ...callbacks }),
    ...((parent === null || host.dependsOnField) && { exclude: hidingOthers(host, parent) }),
  } as SourceHost;
}
