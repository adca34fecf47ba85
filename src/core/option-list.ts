import { mergeDuplicates, readDrafts, type Draft } from './drafts.js';
import { refuse, toEnumError, warn, type EnumError } from './error.js';
import { chooseFields } from './fields.js';
import { ungroup } from './groups.js';
import { identifyAsNumber } from './keys.js';
import { labellerFor, type Labeller } from './labeller.js';
import { checkCount } from './limits.js';
import { defaultLabel, translate } from './languages.js';
import { applyMembers, chooser, namerFor } from './members.js';
import { isObject } from './objects.js';
import { nameOf } from './option.js';
import { comparatorFor } from './sort.js';
import type { EnumOption, LabelMap, Row, Settings } from './types.js';

export interface OptionList {
  all: EnumOption[];
  /** By `identify(key)`. */
  byKey: Map<unknown, EnumOption>;
  identify: (key: unknown) => unknown;
  /** The labels that translation replaced, which still parse. */
  untranslated: Map<EnumOption, string>;
  labeller?: Labeller;
  dependsOnLocale: boolean;
  error?: EnumError;
}

/** Finishes the rows' options: applies each `members` in turn, settles each label, hides and sorts. */
export function buildOptionList(
  given: readonly Row[],
  settings: Settings,
  overrides: Settings['members'][],
): OptionList {
  const { translations, translateLabel, sort } = settings;
  const { rows, groups } = ungroup(given, settings);
  checkCount(rows.length, settings);
  const fields = chooseFields(rows, settings);
  let drafts = readDrafts(rows, groups, fields, settings);
  const identify = typeof drafts[0]?.key === 'number' ? identifyAsNumber : String;
  const byKey = new Map<unknown, Draft>();
  // Backwards, so that the first option of each key is the one that stays.
  for (let index = drafts.length - 1; index >= 0; index--) {
    const draft = drafts[index]!;
    byKey.set(identify(draft.key), draft);
  }
  const repeats = drafts.length - byKey.size;
  if (repeats) drafts = mergeDuplicates(drafts, (key) => byKey.get(identify(key))!);
  if (repeats && fields.guessedKey)
    warn(settings, `has ${repeats} row(s) merged into others with the same "${fields.guessedKey}". Set key-field.`);
  const labeller = labellerFor(drafts, settings);

  const list: OptionList = {
    all: drafts as EnumOption[],
    byKey: byKey as OptionList['byKey'],
    identify,
    untranslated: new Map(),
    labeller,
    dependsOnLocale: !!(translations || translateLabel || sort === 'label'),
  };
  const include = chooser(settings.include);
  const exclude = chooser(settings.exclude);
  const namesOf = overrides.length || include || exclude ? namerFor(drafts) : undefined;
  const plain = !(namesOf || labeller || list.dependsOnLocale);

  drafts.forEach((draft) => {
    if (plain && typeof draft.label === 'string') return;
    const option = draft as EnumOption;
    const name = nameOf(draft);
    const names = namesOf ? namesOf(draft) : [];
    if (labeller && !isObject(draft.label)) draft.label = labeller.labelOf(draft);
    for (const members of overrides) applyMembers(draft, members, names);

    const labels = isObject(draft.label) ? (draft.label as LabelMap) : undefined;
    const label = labels ? defaultLabel(labels) : (draft.label ?? name);
    if (labels && typeof label !== 'string')
      refuse('bad-source', settings, `has a label for "${name}" that is not text.`, name);
    option.label = String(label);

    if (labels || translations || translateLabel) {
      list.dependsOnLocale = true;
      list.untranslated.set(option, option.label);
      let translated;
      try {
        translated = translateLabel?.(option, settings.locale);
      } catch (cause) {
        list.error ??= toEnumError(cause);
      }
      option.label = translated ?? translate(option, name, labels, settings) ?? option.label;
    }
    if ((include && !include(option, names)) || exclude?.(option, names)) option.hidden = true;
  });

  if (sort) list.all.sort(comparatorFor(list.all, settings));
  return list;
}
