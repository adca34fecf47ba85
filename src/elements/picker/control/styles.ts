import { css } from 'lit';

/** The box, and what the list shares with it. Comes after `fieldStyles`. */
export const controlStyles = css`
  :host {
    width: 14em;
  }
  :host(:state(select-hidden)) {
    display: none !important;
  }
  [part='control'],
  [popover] {
    display: flex;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_background);
    color: var(--enum-picker-color, FieldText);
    line-height: 1.25;
    text-align: start;
    cursor: default;
  }
  [part='control'] {
    align-items: center;
    min-height: var(--_height);
    padding-inline-start: 0.625em;
  }
  /* Only while it is needed: every anchor in a page slows its layout. */
  :host(:state(open)) [part='control'] {
    anchor-name: --control;
  }
  [part='control'].required {
    background: var(--enum-picker-required-background, color-mix(in srgb, #fc0 6%, var(--_background)));
  }
  [part='control'].invalid {
    --_accent: var(--_error);
    border-color: var(--_error);
  }
  :host([readonly]) [part='control'] {
    border-style: dashed;
  }
  [part='control'][aria-disabled] {
    opacity: 0.55;
  }
  [part='control']:focus-within {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  /* Kept from the pointer by lying under the control: Selenium silently skips an option without pointer events. */
  .select {
    position: absolute;
    inset: 0 0 auto;
    z-index: -1;
    height: var(--_height);
    overflow: clip;
    opacity: 0;
  }
  /* Covers it where the control does not, as in a rounded corner. */
  .select::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  .select ::slotted(*) {
    width: 100% !important;
    height: 100% !important;
  }
  .content {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 0.25em;
    align-items: center;
    min-width: 0;
    padding-block: 0.1875em;
  }
  /* The same baseline, whether it is empty or starts with a tag. */
  .textless > .content::before {
    content: '\\200b' / '';
    margin-inline-end: -0.25em;
  }
  [part='input'] {
    flex: 1;
    order: 1;
    width: 0;
    min-height: 1lh;
    outline: 0;
  }
  [part='input'],
  .text {
    min-width: 0;
    overflow: clip visible;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  input[part='input'] {
    min-width: 2.5em;
  }
  ::placeholder,
  [part='input'].placeholder,
  [part='more'] {
    color: var(--_muted);
    opacity: 1;
  }
  /* Only for a screen reader. Firefox gives it no value that is taken out of the flow. */
  .summary,
  .covered input {
    opacity: 0;
  }
  .cover {
    flex: 1;
  }
  .covered input {
    position: absolute;
  }
  .content > [part='icon'] {
    margin-inline-end: 0.2em;
  }
  /* Set while the list is open under the pointer, so that new tags do not push it away. The last of them show. */
  .content.held {
    align-content: end;
    overflow: clip;
  }
  .content.held.line {
    flex-wrap: nowrap;
    justify-content: end;
  }

  [role='toolbar'] {
    display: contents;
  }
  [part~='tag'] {
    display: flex;
    flex: none;
    align-items: center;
    max-width: 100%;
    padding-inline: 0.5em;
    border-radius: calc(var(--_radius) * 0.7);
    outline: 1px solid transparent;
    background: var(--_tint);
    line-height: 1.715;
  }
  [part~='tag'],
  [part='more'] {
    font-size: 0.875em;
  }
  [part~='tag'] > button {
    margin-inline-end: -0.5em;
  }
  [part~='tag'] > button,
  [part='clear'],
  [part='arrow'] {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    width: 1.715em;
    height: 1.715em;
    color: var(--_muted);
  }
  [part~='tag'] > button::before,
  [part='clear']::before {
    content: '×';
    font-size: 1.25em;
  }
  [part='more'] {
    flex: none;
    min-height: 1.715em;
  }
  [part='arrow']::before,
  [part~='selected']::after {
    content: '';
    width: 0.45em;
    height: 0.45em;
    box-sizing: border-box;
    border: solid;
    border-width: 0 2px 2px 0;
    transform: translateY(-20%) rotate(45deg);
  }
  :host(:state(loading)) [part='arrow']::before {
    width: 0.8em;
    height: 0.8em;
    border-radius: 50%;
    transform: none;
    animation: spin 0.8s linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

  @media (pointer: coarse) {
    /* A phone zooms in on smaller text when it takes focus. */
    [part='control'],
    [popover] {
      font-size: max(1em, 16px);
    }
    [part='control'] button,
    [part='action'] {
      min-width: 2.25em;
      min-height: 2.25em;
    }
  }
  @media (prefers-reduced-motion) {
    ::before {
      animation: none !important;
    }
  }
`;
