import { css } from 'lit';

/** The colours, and what is around any field's control. Ticks and arrows are drawn with borders and outlines, which forced colours keep. */
export const fieldStyles = css`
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
    max-width: 100%;
  }
  :host([hidden]),
  [hidden] {
    display: none;
  }
  * {
    box-sizing: border-box;
  }
  /* Each text runs in its own direction, and still lines up on the side where the page's text starts. */
  :host > * {
    text-align: -webkit-match-parent;
    text-align: match-parent;
  }
  small,
  [part='label'],
  [part='hint'],
  [part='group'],
  [part~='message'] {
    unicode-bidi: plaintext;
    overflow-wrap: anywhere;
  }
  button,
  [part='input'] {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
  }
  button {
    cursor: pointer;
  }

  [part='label'] {
    margin-bottom: 0.25em;
  }
  [part='label'].required::after {
    content: ' *' / '';
    color: var(--_error);
  }
  small,
  [part='hint'],
  [part='group'],
  [part='message'] {
    color: var(--_muted);
  }
  small {
    display: block;
  }
  small,
  [part='hint'],
  [part='group'],
  [part~='error'] {
    font-size: 0.875em;
  }
  [part='group'],
  [part='action'] {
    font-weight: 600;
  }
  [part='action'] {
    padding: 0.375em 0.5em;
    color: var(--_accent);
  }
  [part='hint'],
  [part~='error'] {
    padding-top: 0.25em;
  }
  [part~='error'] {
    color: var(--_error);
  }
  .unseen,
  [part~='option'].away {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }

  @media (pointer: coarse) {
    :host {
      --_height: var(--enum-picker-height, 2.875em);
    }
  }
`;
