import { nameOf, type Draft } from './drafts.js';
import { refuse } from './error.js';
import { collatorFor, own } from './languages.js';
import type { EnumOption, MemberChoice, MemberSettings, Settings } from './types.js';

const asSettings = (member: string | MemberSettings | undefined): MemberSettings | undefined =>
  typeof member === 'string' ? { label: member } : member;

/** Everything that `members`, `include` and `exclude` may call an option by. */
export const namesOf = (draft: Draft): string[] =>
  [nameOf(draft), draft.key, draft.label ?? [], draft.aliases ?? []].flat().map(String);

export function findMember(members: Settings['members'], names: string[]): MemberSettings | undefined {
  return asSettings(names.map((name) => own(members, name)).find((member) => member !== undefined));
}

/** Later overrides add to earlier ones, field by field. */
export function mergeMembers(earlier: Settings['members'], later: Settings['members']): Settings['members'] {
  if (!earlier || !later) return later ?? earlier;
  const merged = Object.keys(later).map((name) => [
    name,
    { ...asSettings(own(earlier, name)), ...asSettings(later[name]) },
  ]);
  return { ...earlier, ...Object.fromEntries(merged) };
}

export function chooser(
  choice: MemberChoice | undefined,
): ((option: EnumOption, names: string[]) => unknown) | undefined {
  if (!choice || typeof choice === 'function') return choice;
  const chosen = new Set(choice.map(String));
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
