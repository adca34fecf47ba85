import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { PickerState } from '../../headless/types.js';
import type { EnumPickerElement } from '../picker-element.js';
import { keepFocus } from './control.js';
import { spread } from './spread.js';

interface Run {
  group?: string;
  rows: { index: number; view: TemplateResult }[];
}

function renderRow(
  host: EnumPickerElement,
  { visibleOptions, activeIndex, query }: PickerState,
  index: number,
): TemplateResult {
  const { picker, say, listWindow } = host;
  const option = visibleOptions[index];
  const props = picker.getOptionProps(index);
  const part = `option${index === activeIndex ? ' active' : ''}${props['aria-selected'] ? ' selected' : ''}`;
  const away = index < listWindow.start || index >= listWindow.end;
  const content = option
    ? (host.customContent(option) ?? [
        option.label || html`<span class="unseen">${say('blank')}</span>`,
        option.description ? html`<small part="description">${option.description}</small>` : nothing,
      ])
    : say('add', query.trim());
  return html`<div ${spread({ ...props, part, class: away ? 'away' : undefined })} @click=${() => host.input.choose(index)}>${content}</div>`;
}

/** The rows of the window, in runs of one group. The active row is always there, for `aria-activedescendant`. */
function renderRows(host: EnumPickerElement, state: PickerState): unknown {
  const { start, end } = host.listWindow;
  const { visibleOptions, activeIndex } = state;
  const indices = Array.from({ length: end - start }, (_, offset) => start + offset);
  if (activeIndex >= end) indices.push(activeIndex);
  else if (activeIndex >= 0 && activeIndex < start) indices.unshift(activeIndex);

  const runs: Run[] = [];
  for (const index of indices) {
    const group = visibleOptions[index]?.group;
    if (!runs.length || runs.at(-1)!.group !== group) runs.push({ group, rows: [] });
    runs.at(-1)!.rows.push({ index, view: renderRow(host, state, index) });
  }

  // Keyed, so that a row keeps its node as the window moves and a screen reader hears each move once.
  return repeat(
    runs,
    (run, position) => run.group ?? position,
    ({ group, rows }) => {
      const headed =
        group && rows.some(({ index }) => index >= start && index < end && visibleOptions[index - 1]?.group !== group);
      return html`<div role=${group ? 'group' : 'none'} aria-label=${group ?? nothing}>
      ${headed ? html`<div part="group" aria-hidden="true">${group}</div>` : nothing}${repeat(
        rows,
        (row) => row.index,
        (row) => row.view,
      )}
    </div>`;
    },
  );
}

/** What is wrong, with a way to try again where that may help. */
export function renderError(host: EnumPickerElement, { open, hasMore }: PickerState): unknown {
  const { error, say, picker } = host;
  if (!error) return nothing;
  const retry = (): void => {
    host.control!.focus();
    if (hasMore) picker.loadMore();
    else host.reload();
  };
  const canRetry = host.source.remote && error.code !== 'create-failed' && !host.matches(':disabled');
  return html`<div part="message error">
    <span class="describes">${say('error', error)}</span>
    ${canRetry ? html`<button part="action" tabindex=${open ? -1 : 0} @click=${retry}>${say('retry')}</button>` : nothing}
  </div>`;
}

export function renderList(host: EnumPickerElement, state: PickerState): TemplateResult {
  const { picker, say } = host;
  const { visibleOptions, canCreate, multiple, loading, partial, query } = state;
  const rows = renderRows(host, state);
  const empty = !visibleOptions.length && !canCreate;
  const note = loading ? 'loading' : partial ? 'partial' : empty && (query ? 'noMatches' : 'noOptions');
  const action = (name: 'selectAll' | 'selectNone'): TemplateResult =>
    html`<button part="action" tabindex="-1" @click=${() => picker.selectAll(name === 'selectAll')}>${say(name)}</button>`;

  return html`<div part="popup" role="none" popover="manual" @mousedown=${keepFocus}>
    ${multiple && visibleOptions.length ? html`<div class="actions">${action('selectAll')}${action('selectNone')}</div>` : nothing}
    <div part="listbox" ${spread(picker.getListProps())} tabindex="-1" ?hidden=${empty} @scroll=${host.listWindow.follow}><div role="none">${rows}</div></div>
    ${host.error ? renderError(host, state) : note ? html`<div part="message">${say(note)}</div>` : nothing}
  </div>`;
}
