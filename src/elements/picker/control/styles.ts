import { css } from 'lit';

/** The box, and what the list shares with it. Comes after `fieldStyles`. */
export const controlStyles = css`
  :host {
    width: 14em;
    /* As for a select. An ancestor's capitals would make mg and Mg one. */
    text-transform: none;
    text-align: start;
    text-indent: 0;
    letter-spacing: normal;
    white-space: normal;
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
    cursor: default;
  }
  [part='control'] {
    align-items: center;
    --_button: max(1.715em, 24px);
    min-height: var(--_height);
    padding-inline-start: 0.625em;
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
  /* A track that can shrink to nothing, so that no label or tag widens the picker's container. */
  .sizer {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    min-width: 0;
  }
  /* With a little to spare, for the tick and the padding of the list's rows. */
  .sizer::after {
    content: attr(data-labels);
    height: 0;
    margin-inline-end: calc(0.625em + var(--_icon, 0em) + var(--_clear, 0em));
    overflow: clip;
    visibility: hidden;
    white-space: pre;
  }
  .room-for-icon {
    --_icon: 1.85em;
  }
  .room-for-clear {
    --_clear: var(--_button);
  }
  .unknown-list .sizer::after {
    min-width: 10em;
  }
  .content {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25em;
    align-items: center;
    padding-block: 0.1875em;
  }
  /* The same baseline, whether it is empty or starts with a tag. */
  .textless .content::before {
    content: '\\200b' / '';
    margin-inline-end: -0.25em;
  }
  [part='input'] {
    flex: 1;
    order: 1;
    width: 0;
    min-height: 1lh;
    outline: 0;
    text-transform: inherit;
    text-align: inherit;
    letter-spacing: inherit;
  }
  [part='input'],
  [part='more'],
  .text {
    min-width: 0;
    overflow: clip visible;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .textless input[part='input'] {
    min-width: min(5em, 100%);
  }
  /* Until the user types, it takes no room after the tags, and so starts no line of its own. */
  .tagged .content [part='input'] {
    min-width: 0.25em;
    margin-inline-end: -0.5em;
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
  /* In a small font it is larger than the tag, which it does not stretch. */
  [part~='tag'] > button {
    margin-block: calc((1.715em - var(--_button)) / 2);
    margin-inline-end: -0.5em;
  }
  [part~='tag'] > button,
  [part='clear'],
  [part='arrow'] {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    width: var(--_button);
    height: var(--_button);
    color: var(--_muted);
  }
  [part='clear'],
  [part='arrow'] {
    margin-block: -1em;
  }
  [part~='tag'] > button::before,
  [part='clear']::before {
    content: '×';
    font-size: 1.25em;
  }
  [part='more'] {
    flex: none;
    max-width: 100%;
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
    [part='arrow'],
    [part='action'] {
      min-width: 2.25em;
      min-height: 2.25em;
    }
  }
  @media (forced-colors: active), print {
    [part='control'].invalid {
      border: 3px double;
    }
  }
  /* Paper has no tooltips and no backgrounds, and its buttons do nothing. */
  @media print {
    [part~='tag'] > button,
    [part='clear'],
    [part='arrow']::before,
    [part='action'],
    [popover] {
      display: none;
    }
    [part~='tag'] {
      outline-color: var(--_line);
    }
    [part='input']:not(.summary),
    .text {
      white-space: normal;
      overflow-wrap: anywhere;
    }
  }
  @media (prefers-reduced-motion) {
    ::before {
      animation: none !important;
    }
  }
`;
