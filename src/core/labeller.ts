import type { Draft } from './drafts.js';
import { refuse } from './error.js';
import { areShouting, humanizerFor, toSentenceCase, toWords } from './humanize.js';
import { nameOf } from './option.js';
import type { Settings } from './types.js';

export interface Labeller {
  /** The label that the settings make of an option's name, or else the one that it came with. */
  labelOf(draft: Draft): Draft['label'];
  /** Its name with codes split too, such as "A 4". Stored files may hold those, so they parse. */
  formerLabelsOf(draft: Draft): string[];
}

/** Nothing, if the settings leave every label as the source gave it. */
export function labellerFor(drafts: Draft[], settings: Settings): Labeller | undefined {
  const { nameToLabel, labelCase = 'title', describedBySchema } = settings;
  if (labelCase !== 'title' && labelCase !== 'sentence')
    refuse('bad-setting', settings, `has labels in "title" or "sentence" case, not "${labelCase}".`, labelCase);
  if (!settings.humanize && !nameToLabel && !describedBySchema) return undefined;

  const names = new Map(drafts.map((draft) => [draft, String(draft.label ?? nameOf(draft))]));
  const shouting = areShouting([...names.values()]);
  const humanize = settings.humanize && humanizerFor([...names.values()], shouting);
  const inCase = labelCase === 'title' ? String : toSentenceCase;
  return {
    labelOf(draft) {
      const name = names.get(draft)!;
      return humanize ? (nameToLabel?.(name) ?? inCase(humanize(name))) : (draft.label ?? nameToLabel?.(name));
    },
    formerLabelsOf(draft) {
      const name = names.get(draft)!;
      if (describedBySchema) return [name, toWords(nameOf(draft), shouting)];
      const former = toWords(name, shouting);
      return humanize && former !== humanize(name) ? [former] : [];
    },
  };
}
