import { css } from 'lit';

/** The popover, its rows and the messages. Comes after `controlStyles`, whose colours and marks it uses. */
export const listStyles = css`
  [popover] {
    inset: auto;
    flex-direction: column;
    max-height: var(--enum-picker-list-height, 20em);
    margin: 0;
    padding: 0.25em;
    box-shadow: 0 4px 16px #0003;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  /* Closed, and lingering: out of sight at once, whatever the page has styled, but still there for a screen reader. */
  [popover]:not(:popover-open) {
    scale: 0 !important;
    transition: none !important;
  }
  [part='listbox'] {
    position: relative;
    overflow: hidden auto;
    overflow-anchor: none;
    overscroll-behavior: contain;
  }
  [part~='option'],
  [part='group'],
  [popover] [part~='message'] {
    padding: 0.375em 0.5em;
  }
  [part~='option'] {
    position: relative;
    align-content: center;
    min-height: calc(var(--_height) - 0.125em);
    padding-inline-end: 1.75em;
    border-radius: calc(var(--_radius) * 0.7);
  }
  [role='group'] > [part~='option'] {
    padding-inline-start: 1.125em;
  }
  [part~='option']:hover {
    background: #8882;
  }
  [part][part~='active'] {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
    background: var(--_tint);
  }
  [part~='selected']::after {
    position: absolute;
    inset: 0;
    inset-inline: auto 0.7em;
    height: 0.8em;
    margin: auto;
    color: var(--_accent);
  }
  [aria-multiselectable] [part~='option']::before {
    content: '';
    position: absolute;
    inset: 0;
    inset-inline: auto 0.35em;
    width: 1.025em;
    height: 1.025em;
    margin: auto;
    border: 1px solid var(--_line);
    border-radius: 0.2em;
  }
  [part~='option'][aria-disabled] {
    background: none;
    color: GrayText;
  }
  /* Not bold, which would load a font at the first keystroke, and shift the letters at each. */
  [part='match'] {
    text-decoration: underline 0.125em var(--_accent);
    text-underline-offset: 0.2em;
    text-decoration-skip-ink: none;
  }
  [part='icon'] ~ small {
    padding-inline-start: 1.885em;
  }
  .dot[part] ~ small {
    padding-inline-start: 1.285em;
  }
  .actions {
    display: flex;
    justify-content: space-between;
    font-size: 0.875em;
    margin-bottom: 0.25em;
    border-bottom: 1px solid #8884;
  }
  .cramped > .actions {
    display: none;
  }
`;
