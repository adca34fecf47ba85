import { setText, type Draft } from './drafts.js';
import { DECORATIONS } from './fields.js';
import { own } from './objects.js';
import { nameOf } from './option.js';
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
    if (typeof member === 'string') {
      draft.label = member;
    } else {
      const { key, aliases = [] } = draft;
      Object.assign(draft, member, { key });
      if (member.aliases) draft.aliases = [...new Set([...member.aliases, ...aliases])];
      for (const part of DECORATIONS.filter((part) => part in member)) {
        delete draft[part];
        setText(draft, part, member[part]);
      }
    }
  }
}

export function chooser(
  choice: MemberChoice | undefined,
): ((option: EnumOption, names: string[]) => unknown) | undefined {
  if (!choice || typeof choice === 'function') return choice;
  const chosen = new Set([choice].flat().map(String));
  return (_, names) => names.some((name) => chosen.has(name));
}
