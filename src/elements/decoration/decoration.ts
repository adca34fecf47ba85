/** Checks an option's icon, picture and colour, which are data and may hold anything. */
import type { EnumOption } from '../../core/types.js';
import type { List } from '../options/options-controller.js';

export type Marks = Pick<EnumOption, 'icon' | 'image' | 'color'>;

const MAX_ICON_LENGTH = 2;
/** These pass for colours, whatever they turn out to hold. A plain `var(--name)` is let through. */
const NOT_A_COLOR =
  /^(currentcolor|inherit|initial|unset|revert.*)$|[;\\]|(?!^var\(--[\w-]+\)$)(var|env|attr|if|--[\w-]*)\(/i;

let graphemes: Intl.Segmenter | undefined;
let probe: CSSStyleDeclaration | undefined;

const CHECKS: Record<keyof Marks, (text: string) => boolean> = {
  icon: (text) => [...(graphemes ??= new Intl.Segmenter()).segment(text)].length <= MAX_ICON_LENGTH,
  image(text) {
    const base = 'https://relative.invalid';
    return URL.canParse(text, base) && /^(https?:|data:image\/)/i.test(new URL(text, base).href);
  },
  color(text) {
    probe ??= document.createElement('i').style;
    probe.color = '';
    probe.color = text;
    return !!probe.color && !NOT_A_COLOR.test(text);
  },
};

const NONE: Marks = {};
const checked = new WeakMap<EnumOption, Marks>();
const warnedOf = new WeakSet<object>();

/** Those of an option's marks that may be drawn. The first that may not is warned of, once for `list`. */
export function marksOf(option: EnumOption | undefined, list: List): Marks {
  if (!option || !(option.icon || option.image || option.color)) return NONE;
  if (checked.has(option)) return checked.get(option)!;
  const source = list.loaded ?? list.loader ?? list;
  const marks: Marks = {};
  for (const name of ['icon', 'image', 'color'] as const) {
    const text = String(option[name] ?? '').trim();
    if (!text) continue;
    if (CHECKS[name](text)) marks[name] = text;
    else if (!warnedOf.has(source)) {
      warnedOf.add(source);
      console.warn(`The ${name} of "${option.label}" cannot be used, and is left out, as are others like it:`, text);
    }
  }
  checked.set(option, marks);
  return marks;
}
