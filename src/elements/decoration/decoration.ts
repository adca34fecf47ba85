/** Checks an option's icon, picture and colour, which are data and may hold anything. */
import type { EnumOption } from '../../core/types.js';
import type { ResolvedList } from '../options/options-controller.js';

export type Decoration = Pick<EnumOption, 'icon' | 'image' | 'color'>;

const MAX_ICON_LENGTH = 2;
/** The CSS parser accepts these as colours, whatever they turn out to hold. A plain `var(--name)` is let through. */
const NOT_A_COLOR =
  /^(currentcolor|inherit|initial|unset|revert.*)$|[;\\]|(?!^var\(--[\w-]+\)$)(var|env|attr|if|--[\w-]*)\(/i;

let graphemes: Intl.Segmenter | undefined;

const CHECKS: Record<keyof Decoration, (text: string) => boolean> = {
  icon: (text) => [...(graphemes ??= new Intl.Segmenter()).segment(text)].length <= MAX_ICON_LENGTH,
  image(text) {
    const base = 'https://relative.invalid';
    return URL.canParse(text, base) && /^(https?:|data:image\/)/i.test(new URL(text, base).href);
  },
  color(text) {
    // An element's style drops a colour that it cannot parse. The DOMs of unit tests have no `CSS.supports`.
    const { style } = globalThis.document.createElement('i');
    style.color = text;
    return !!style.color && !NOT_A_COLOR.test(text);
  },
};

const NONE: Decoration = {};
const warnedLists = new WeakSet<object>();

/** An option's icon, picture and colour, without any that is unsafe to draw. That is warned of, once for a list. */
export function decorationOf(option: EnumOption | undefined, list: ResolvedList): Decoration {
  if (!option || !(option.icon || option.image || option.color)) return NONE;
  const source = list.unlocalized ?? list.loader ?? list;
  const decoration: Decoration = {};
  for (const name of ['icon', 'image', 'color'] as const) {
    const text = String(option[name] ?? '').trim();
    if (!text) continue;
    if (CHECKS[name](text)) decoration[name] = text;
    else if (!warnedLists.has(source)) {
      warnedLists.add(source);
      console.warn(`The ${name} of "${option.label}" cannot be used, and is left out, as are others like it:`, text);
    }
  }
  return decoration;
}
