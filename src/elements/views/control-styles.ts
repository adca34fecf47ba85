import { css } from 'lit';

/** The box, and what the list shares with it. Marks are drawn with borders and outlines, which forced colours keep. */
export const controlStyles = css`
  :host {
    --_accent: var(--enum-picker-accent, light-dark(#1a5fd0, #8ab4f8));
    --_error: var(--enum-picker-error, light-dark(#b3261e, #ffb4ab));
    --_muted: var(--enum-picker-muted, light-dark(#5f6368, #bdc1c6));
    --_background: var(--enum-picker-background, light-dark(#fff, #26282b));
    --_line: var(--enum-picker-border, light-dark(#858a90, #80868b));
    --_radius: var(--enum-picker-radius, 0.375em);
    --_height: var(--enum-picker-height, 2.125em);
    --_tint: color-mix(in srgb, var(--_accent) 14%, transparent);
    display: inline-block;
    position: relative;
    width: 14em;
    max-width: 100%;
  }
  :host([hidden]),
  [hidden] {
    display: none;
  }
  * {
    box-sizing: border-box;
  }
  button,
  [part='input'] {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
  }

  [part='label'] {
    margin-bottom: 0.25em;
  }
  [part='label'].required::after {
    content: ' *' / '';
    color: var(--_error);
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

  .select {
    position: absolute;
    inset: 0 0 auto;
    height: var(--_height);
    overflow: clip;
    opacity: 0;
    pointer-events: none;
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
  .content::before {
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
  input[part='input'] {
    min-width: 2.5em;
  }
  [part='input'],
  [part~='tag'] > span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  ::placeholder,
  .placeholder,
  .more,
  small,
  [part='group'],
  [part='message'] {
    color: var(--_muted);
    opacity: 1;
  }
  .unseen,
  [part~='option'].away {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }

  [part~='tag'] {
    display: flex;
    align-items: center;
    max-width: 100%;
    padding-inline: 0.5em;
    border-radius: calc(var(--_radius) * 0.7);
    outline: 1px solid transparent;
    background: var(--_tint);
    line-height: 1.715;
  }
  [part~='tag'],
  .more {
    font-size: 0.875em;
  }
  [part~='tag'] > button {
    margin-inline-end: -0.5em;
  }
  [part='control'] button,
  [part='arrow'] {
    display: grid;
    flex: none;
    place-content: center;
    width: 1.715em;
    height: 1.715em;
    color: var(--_muted);
  }
  [part='control'] button::before {
    content: '×';
    font-size: 1.25em;
  }
  button {
    cursor: pointer;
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
    :host {
      --_height: var(--enum-picker-height, 2.875em);
    }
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
