import { css, type LitElement } from 'lit';
import { adoptStylesInAnyDocument } from '../options/documents.js';

/** These come before the picker's own, so that a subclass's still come last. */
const extraStyles = css`
  [part='start'] {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.375em;
    max-width: 50%;
    margin-inline-end: 0.375em;
  }
  [part='summary'] {
    max-width: 100%;
  }
  /* The combobox takes no room after it, and so starts no line of its own. */
  .content:has(> [part='summary']) > div[part='input'] {
    margin-inline-end: -0.5em;
  }
  [part='popup'] > .slot {
    flex: none;
    padding: 0.375em 0.5em;
  }
  [part='header'],
  .search {
    margin-bottom: 0.25em;
    border-bottom: 1px solid #8884;
  }
  [part='footer'] {
    margin-top: 0.25em;
    border-top: 1px solid #8884;
  }
  [part='empty'] {
    color: var(--_muted);
  }
  /* A list that has closed stays a moment for a screen reader, and Tab must not stop in it. */
  [popover]:not(:popover-open) > :is(.slot, .search),
  .cramped > :is([part='header'], [part='footer']):not(:focus-within) {
    display: none;
  }

  .search {
    display: flex;
    flex: none;
    align-items: center;
    padding-inline-start: 0.5em;
  }
  /* A magnifying glass. */
  .search::before {
    content: '';
    flex: none;
    width: 1em;
    height: 1em;
    background:
      radial-gradient(circle at 41% 41%, #0000 0.24em, var(--_muted) 0.26em 0.35em, #0000 0.37em),
      linear-gradient(45deg, #0000 41%, var(--_muted) 43% 57%, #0000 59%) 92% 92% / 36% 36% no-repeat;
  }
  [part='search'] {
    flex: 1;
    min-width: 0;
    min-height: calc(var(--_height) - 0.25em);
    padding: 0 0.5em;
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
  }

  .sizer > div.content.one-line {
    flex-wrap: nowrap;
    justify-content: start;
  }
  /* A plain length, which can be read back to count the tags that fit. */
  .textless:not(.tagged) .one-line input {
    min-width: 4em;
  }
  .one-line [part~='tag']:only-of-type,
  .one-line [part='more']:first-child {
    flex-shrink: 1;
    min-width: 0;
  }
`;

/** The document in which each picker was given them. A shadow root loses its sheets when it moves to another. */
const styledIn = new WeakMap<Element, Document>();

export function adoptExtraStyles(host: LitElement): void {
  // Lit's server renderer has a shadow root with no host, which takes no styles.
  if (!host.shadowRoot?.host || styledIn.get(host) === host.ownerDocument) return;
  styledIn.set(host, host.ownerDocument);
  adoptStylesInAnyDocument(host, [extraStyles]);
}
