import { css, html, nothing } from 'lit';
import type { Decoration } from './decoration.js';

/** A picture that fails keeps its room, so that nothing moves. */
const showIfLoaded = ({ target, type }: Event): void =>
  void (target as Element).toggleAttribute('hidden', type === 'error');

/** The picture, else the icon, else a dot of the colour. A style is set as a property, which a strict policy allows. */
export function renderIcon({ icon, image, color }: Decoration): unknown {
  if (image) {
    return html`<span part="icon" aria-hidden="true"><img alt="" loading="lazy" src=${image} @load=${showIfLoaded} @error=${showIfLoaded} /></span>`;
  }
  if (icon) return html`<span part="icon" aria-hidden="true" class="glyph">${icon}</span>`;
  return color
    ? html`<span part="icon" aria-hidden="true" class="dot" .style=${`background-color:${color}`}></span>`
    : nothing;
}

export const iconStyles = css`
  [part='icon'] {
    display: inline-flex;
    flex: none;
    justify-content: center;
    min-width: 1.25em;
    height: 1.25em;
    margin-inline-end: 0.4em;
    line-height: 1.25;
    vertical-align: -0.25em;
  }
  .glyph[part] {
    vertical-align: baseline;
  }
  [part='icon'] > img {
    width: 1.25em;
    border-radius: 0.25em;
    object-fit: contain;
  }
  [part='icon'].dot {
    min-width: 0.625em;
    height: 0.625em;
    margin-inline-end: 0.5em;
    border-radius: 50%;
    box-shadow: inset 0 0 0 1px #8884;
    vertical-align: 0.05em;
    forced-color-adjust: none;
  }
`;
