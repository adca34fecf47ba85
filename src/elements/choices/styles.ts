import { css } from 'lit';

/** Radio buttons and checkboxes, and the same as segments. Comes after `fieldStyles`. */
export const choicesStyles = css`
  [part='control'] {
    display: flex;
    flex-direction: column;
    color: var(--enum-picker-color, inherit);
    line-height: 1.25;
  }
  .run {
    display: contents;
  }
  [part='group'] {
    padding-block: 0.375em 0.125em;
  }
  [part~='option'] {
    display: flex;
    position: relative;
    gap: 0.5em;
    padding-block: max(0.125em, (var(--_height) - 1.625em) / 2);
    cursor: pointer;
  }
  [part~='option']:has(:disabled) {
    opacity: 0.55;
    cursor: default;
  }
  [part='input'] {
    flex: none;
    width: 1em;
    height: 1.25em;
    margin: 0;
    accent-color: var(--_accent);
    cursor: inherit;
  }
  .invalid {
    --_accent: var(--_error);
    border-inline-start: 2px solid var(--_error);
    padding-inline-start: 0.5em;
  }
  :host > [part='action'] {
    padding-inline: 0;
    font-size: 0.875em;
  }

  :host([appearance='segments']) {
    [part='control'] {
      flex-flow: row wrap;
      gap: 2px;
      min-height: var(--_height);
      padding: 2px;
      border: 1px solid var(--_line);
      border-radius: var(--_radius);
      background: color-mix(in srgb, var(--_muted) 10%, var(--_background));
      color: var(--enum-picker-color, FieldText);
    }
    [part='control'].invalid {
      border-color: var(--_error);
    }
    [part~='option'],
    [part='group'],
    [part='control'] > [part='message'] {
      flex: auto;
      align-items: center;
      align-content: center;
      justify-content: center;
      padding: 0.125em 0.75em;
      border-radius: calc(var(--_radius) * 0.7);
      text-align: center;
    }
    [part~='option']:hover {
      background: #8882;
    }
    [part][part~='selected'] {
      outline: 1px solid color-mix(in srgb, var(--_accent) 80%, transparent);
      background: color-mix(in srgb, var(--_accent) 6%, var(--_background));
      box-shadow: 0 1px 2px #0002;
    }
    [part~='option']:has(:focus-visible) {
      outline: 2px solid var(--_accent);
    }
    [part='input'] {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      opacity: 0;
    }
    @media (forced-colors: active) {
      [part][part~='selected'] {
        text-decoration: underline;
      }
    }
  }
`;
