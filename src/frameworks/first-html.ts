/** What the components put in a server's HTML, for the time until the script has run. */
import { getEnum } from '../core/registry.js';
import { createMessageFormatter } from '../elements/language/messages.js';
import { DEFAULT_MAX_TAGS } from '../elements/picker/control/tags.js';
import { toSource } from '../elements/options/list-attribute.js';
import { isSeveralKeys, labelContent } from '../elements/label/content.js';
import type { settingProperties } from '../elements/properties/tables.js';
import { attributeFor, type Members } from '../elements/properties/kinds.js';
import { keepingHidden, settingsOf } from '../elements/options/settings.js';
import { bind, type Binding } from '../headless/key/binding.js';
import { Catalog } from '../headless/list/catalog.js';
import { asArray, keyToText } from '../headless/key/given-key.js';
import { toCount } from '../headless/state/limits.js';
import type { GivenKey } from '../headless/types.js';
import type { LabelProperties, PickerProperties } from './props.js';

/** A child that the element hides, or disables, from its upgrade on. */
export interface FallbackNode {
  tag: 'span' | 'input' | 'i';
  attributes: Record<string, string | undefined>;
  text?: string;
  children?: FallbackNode[];
}

/** A component's props. `lang` stands in for the page's, which a server cannot see. */
export type FallbackProps = PickerProperties &
  LabelProperties & {
    lang?: string;
    /** Whether it has children of the program's own, other than in its slots. */
    hasChildren: boolean;
    hasSummary: boolean;
  };

const MARK = { 'data-enum-fallback': '' };

/** The text of `bound-key`. */
export const keyAttribute = (key: GivenKey): string | undefined => (key == null ? undefined : keyToText(key));

/**
 * What a field needs between its upgrade and hydration, to be named, to keep its size and to post its key. No source is among
 * these: it would be read before the props that say how, such as `fetch`.
 */
export function fieldAttributes(props: PickerProperties): Record<string, string> {
  const texts = (['name', 'form', 'label', 'hint', 'placeholder'] as const).map((name) => [
    name,
    props[name] || undefined,
  ]);
  const flags = (
    ['multiple', 'flags', 'required', 'disabled', 'readonly', 'clearable', 'submitBlank', 'singleLine'] as const
  ).map((name) => [attributeFor(name), props[name] ? '' : undefined]);
  const all = [...texts, ...flags, ['bound-key', keyAttribute(props.boundKey)]];
  return Object.fromEntries(all.filter(([, text]) => text !== undefined));
}

/** Reads the key against the list, if that is at hand. Nothing is loaded. */
function read(props: FallbackProps, multiple: (catalog: Catalog) => boolean): Binding & { catalog: Catalog } {
  const { options, enumType, enumName, boundKey, lang } = props;
  const catalog = new Catalog(() => {});
  let settings = {};
  try {
    settings = settingsOf(props as Members<typeof settingProperties>);
    const named = !enumType && enumName ? getEnum(enumName) : undefined;
    const source = options ? toSource(options) : named;
    catalog.configure({ options: source, enumType, settings: keepingHidden(source ?? {}, settings), locale: lang });
  } catch {
    // The page must still post the key. The element reports a bad list once it runs.
  }
  return { ...bind(boundKey, catalog, { settings, multiple: multiple(catalog) }), catalog };
}

/** Children of the program's own, such as a select, are what shows. */
const textNodes = ({ hasChildren }: FallbackProps, text: string): FallbackNode[] =>
  hasChildren ? [] : [{ tag: 'span', attributes: MARK, text }];

/** An input for each entry that a field would submit. */
function inputNodes({ name, form, disabled, submitBlank }: FallbackProps, { boundKey }: Binding): FallbackNode[] {
  const keys = asArray(boundKey);
  const entries = submitBlank && !keys.length ? [''] : keys;
  return (name && !disabled ? entries : []).map((key) => ({
    tag: 'input',
    attributes: { ...MARK, type: 'hidden', name, form, value: String(key) },
  }));
}

/** The tags, and "+N more". The commas between them are for a page without `fallback.css`. */
function tagNodes(props: FallbackProps, labels: string[]): FallbackNode[] {
  const shown = labels.slice(0, props.hasSummary ? 0 : (toCount(props.maxTags) ?? DEFAULT_MAX_TAGS));
  const rest = labels.length - shown.length;
  const nodes = shown.map((text): FallbackNode => ({ tag: 'span', attributes: {}, text }));
  if (rest) {
    const text = createMessageFormatter(props.messages, props.lang)(shown.length ? 'more' : 'selected', rest);
    nodes.push({ tag: 'span', attributes: { 'data-enum-more': '' }, text });
  }
  return nodes.flatMap((node, index) => (index ? [{ tag: 'i', attributes: {}, text: ', ' }, node] : node));
}

/** The labels of `<enum-choices>`, and its inputs. */
export function choicesFallback(props: FallbackProps): FallbackNode[] {
  const binding = read(props, () => !!props.multiple);
  return [...textNodes(props, binding.selectedLabels.join(', ')), ...inputNodes(props, binding)];
}

/** A picker's label or tags, and its inputs. From its upgrade until it has a list, the picker shows those as its summary. */
export function pickerFallback(props: FallbackProps): FallbackNode[] {
  const binding = read(props, () => !!props.multiple);
  const { selectedLabels, multiple } = binding;
  const content =
    multiple && selectedLabels.length
      ? { children: tagNodes(props, selectedLabels) }
      : { text: selectedLabels[0] ?? props.placeholder ?? '' };
  const slot = selectedLabels.length && !props.hasSummary ? 'summary' : undefined;
  const shown: FallbackNode[] = props.hasChildren ? [] : [{ tag: 'span', attributes: { ...MARK, slot }, ...content }];
  return [...shown, ...inputNodes(props, binding)];
}

/** The text that `<enum-label>` will show. */
export function labelFallback(props: FallbackProps): FallbackNode[] {
  const { catalog, ...binding } = read(props, (list) => isSeveralKeys(props.boundKey, list));
  const texts = labelContent(binding, catalog, props.show ?? '').map(({ text }) => text);
  return textNodes(props, texts.join(', '));
}
