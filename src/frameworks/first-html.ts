/** What the components put in a server's HTML, for the time until the script has run. */
import { getEnum } from '../core/registry.js';
import { toSource } from '../elements/options/list-attribute.js';
import { isSeveralKeys, labelContent } from '../elements/label/content.js';
import type { settingProperties } from '../elements/properties/tables.js';
import type { Members } from '../elements/properties/kinds.js';
import { keepingHidden, settingsOf } from '../elements/options/settings.js';
import { bind, type Binding } from '../headless/key/binding.js';
import { Catalog } from '../headless/list/catalog.js';
import { asArray, keyToText } from '../headless/key/given-key.js';
import type { GivenKey } from '../headless/types.js';
import type { LabelProperties, PickerProperties } from './props.js';

/** A child that the element hides, or disables, from its upgrade on. */
export interface FallbackNode {
  tag: 'span' | 'input';
  attributes: Record<string, string | undefined>;
  text?: string;
}

/** A component's props. `lang` stands in for the page's, which a server cannot see. */
export type FallbackProps = PickerProperties & LabelProperties & { lang?: string; hasChildren: boolean };

const MARK = { 'data-enum-fallback': '' };

/** The text of `bound-key`. */
export const keyAttribute = (key: GivenKey): string | undefined => (key == null ? undefined : keyToText(key));

/**
 * What a field needs between its upgrade and hydration, to be named and to post its key. No source is among
 * these: it would be read before the props that say how, such as `fetch`.
 */
export function fieldAttributes(props: PickerProperties): Record<string, string> {
  const texts = (['name', 'form', 'label', 'placeholder'] as const).map((name) => [name, props[name] || undefined]);
  const flags = (['multiple', 'flags', 'required', 'disabled', 'readonly'] as const).map((name) => [
    name,
    props[name] ? '' : undefined,
  ]);
  const all = [
    ...texts,
    ...flags,
    ['submit-blank', props.submitBlank ? '' : undefined],
    ['bound-key', keyAttribute(props.boundKey)],
  ];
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

/** The labels, and an input for each entry that the field would submit. */
export function fieldFallback(props: FallbackProps): FallbackNode[] {
  const { name, form, disabled, placeholder = '' } = props;
  const { boundKey, selectedLabels } = read(props, () => !!props.multiple);
  const keys = asArray(boundKey);
  const entries = props.submitBlank && !keys.length ? [''] : keys;
  const inputs = (name && !disabled ? entries : []).map((key): FallbackNode => ({
    tag: 'input',
    attributes: { ...MARK, type: 'hidden', name, form, value: String(key) },
  }));
  return [...textNodes(props, selectedLabels.length ? selectedLabels.join(', ') : placeholder), ...inputs];
}

/** The text that `<enum-label>` will show. */
export function labelFallback(props: FallbackProps): FallbackNode[] {
  const { catalog, ...binding } = read(props, (list) => isSeveralKeys(props.boundKey, list));
  const texts = labelContent(binding, catalog, props.show ?? '').map(({ text }) => text);
  return textNodes(props, texts.join(', '));
}
