import { nameOf, type Draft } from './drafts.js';
import { refuse } from './error.js';
import { collatorFor, own } from './languages.js';
import type { EnumOption, MemberChoice, Settings } from './types.js';

/** What `members`, `include` and `exclude` may call an option: its name, its key, or a label that is no option's name or key. */
export function namerFor(drafts: Draft[]): (draft: Draft) => string[] {
  const ownNames = (draft: Draft): string[] => [String(draft.key), nameOf(draft)];
  const taken = new Set<unknown>(drafts.flatMap(ownNames));
  return (draft) =>
    typeof draft.label !== 'string' || taken.has(draft.label) ? ownNames(draft) : [draft.label, ...ownNames(draft)];
}

export function applyMembers(draft: Draft, members: Settings['members'], names: string[]): void {
  for (const name of names) {
    const member = own(members, name) ?? {};
    if (typeof member === 'string') draft.label = member;
    else
      Object.assign(
        draft,
        member,
        { key: draft.key },
        member.aliases && { aliases: [...new Set([...member.aliases, ...(draft.aliases ?? [])])] },
      );
  }
}

export function chooser(
  choice: MemberChoice | undefined,
): ((option: EnumOption, names: string[]) => unknown) | undefined {
  if (!choice || typeof choice === 'function') return choice;
  const chosen = new Set([choice].flat().map(String));
  return (_, names) => names.some((name) => chosen.has(name));
}

export function comparatorFor(settings: Settings): (a: EnumOption, b: EnumOption) => number {
  const { sort } = settings;
  if (typeof sort === 'function') return sort;
  if (sort === 'key') return (a, b) => +(a.key > b.key) - +(a.key < b.key);
  if (sort !== 'label') refuse('bad-setting', settings, `sorts by "label" or "key", not "${sort}".`, sort);
  const { compare } = collatorFor(settings.locale, { numeric: true });
  return (a, b) => compare(a.label, b.label);
}
