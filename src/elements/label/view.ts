import { css, html, nothing } from 'lit';
import type { Decoration } from '../decoration/decoration.js';
import { renderIcon } from '../decoration/view.js';
import { freshText } from '../field/text.js';

export interface LabelItem {
  text: string;
  decoration: Decoration;
}

function renderBadge({ text, decoration }: LabelItem): unknown {
  return html`<span part="badge" .style=${decoration.color ? `--_color:${decoration.color}` : ''}>${renderIcon(decoration)}${freshText(text)}</span>`;
}

/** Badges have spaces between them, so that they wrap, and read apart. */
export function renderItems(items: LabelItem[], asBadges: boolean): unknown {
  const separator = asBadges ? ' ' : ', ';
  return items.map((item, index) => [
    index ? separator : nothing,
    asBadges ? renderBadge(item) : [renderIcon(item.decoration), freshText(item.text)],
  ]);
}

/** The colour's share of the text and of the tint is small enough that any colour gives a contrast above 4.5. */
export const badgeStyles = css`
  [part='badge'] {
    --_color: gray;
    --_solid: var(--_color);
    display: inline-block;
    padding: 0.125em 0.625em;
    border: 1px solid color-mix(in srgb, var(--_solid) 24%, transparent);
    border-radius: 1em;
    background: light-dark(color-mix(in srgb, var(--_solid) 12%, #fff), color-mix(in srgb, var(--_solid) 20%, #1b1c1e));
    color: light-dark(color-mix(in srgb, var(--_solid) 40%, #000), color-mix(in srgb, var(--_solid) 40%, #fff));
    font-size: 0.875em;
    font-weight: 500;
    line-height: 1.35;
  }
  /* A colour may be see-through, or brighter than white. */
  @supports (color: rgb(from red clamp(0, r, 255) g b)) {
    [part='badge'] {
      --_solid: rgb(from var(--_color) clamp(0, r, 255) clamp(0, g, 255) clamp(0, b, 255) / 1);
    }
  }
`;
