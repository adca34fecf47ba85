import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { EnumOption } from '../../core/types.js';
import type { ListProps, OptionProps, PickerState } from '../../headless/types.js';
import { renderError, type ErrorActions, type ErrorView } from './error.js';
import { keepFocus } from './keep-focus.js';
import { spread } from './spread.js';

export interface ListView extends ErrorView {
  state: PickerState;
  /** The rows to draw. */
  window: { start: number; end: number };
  listProps: ListProps;
  optionProps(index: number): OptionProps;
  /** What the program draws for a row, if anything. */
  customRow(option: EnumOption): unknown;
}

export interface ListActions extends ErrorActions {
  clickRow(index: number): void;
  selectAll(selected: boolean): void;
  scroll(): void;
}

/** Neighbouring rows of one group, or of none. */
interface Run {
  group?: string;
  indices: number[];
}

const isInWindow = ({ window }: ListView, index: number): boolean => index >= window.start && index < window.end;

function rowContent(view: ListView, option: EnumOption | undefined): unknown {
  if (!option) return view.say('add', view.state.query.trim());
  return (
    view.customRow(option) ?? [
      option.label || html`<span class="unseen">${view.say('blank')}</span>`,
      option.description ? html`<small part="description">${option.description}</small>` : nothing,
    ]
  );
}

function renderRow(view: ListView, actions: ListActions, index: number): TemplateResult {
  const { visibleOptions, activeIndex } = view.state;
  const props = view.optionProps(index);
  const part = `option${index === activeIndex ? ' active' : ''}${props['aria-selected'] ? ' selected' : ''}`;
  const attributes = { ...props, part, class: isInWindow(view, index) ? undefined : 'away' };
  return html`<div ${spread(attributes)} @click=${() => actions.clickRow(index)}>${rowContent(view, visibleOptions[index])}</div>`;
}

/** The rows of the window. The active row is always among them, for `aria-activedescendant`. */
function findRuns({ window: { start, end }, state: { visibleOptions, activeIndex } }: ListView): Run[] {
  const indices = Array.from({ length: end - start }, (_, offset) => start + offset);
  if (activeIndex >= end) indices.push(activeIndex);
  else if (activeIndex >= 0 && activeIndex < start) indices.unshift(activeIndex);

  const runs: Run[] = [];
  for (const index of indices) {
    const group = visibleOptions[index]?.group;
    const last = runs.at(-1);
    if (last && last.group === group) last.indices.push(index);
    else runs.push({ group, indices: [index] });
  }
  return runs;
}

/** Keyed, so that a row keeps its node as the window moves and a screen reader hears each move once. */
function renderRun(view: ListView, actions: ListActions, { group, indices }: Run): TemplateResult {
  const startsGroup = (index: number): boolean =>
    isInWindow(view, index) && view.state.visibleOptions[index - 1]?.group !== group;
  const heading =
    group && indices.some(startsGroup) ? html`<div part="group" aria-hidden="true">${group}</div>` : nothing;
  const rows = indices.map((index) => renderRow(view, actions, index));
  const keyed = repeat(
    rows,
    (_, offset) => indices[offset],
    (row) => row,
  );
  return html`<div role=${group ? 'group' : 'none'} aria-label=${group ?? nothing}>${heading}${keyed}</div>`;
}

function renderRows(view: ListView, actions: ListActions): unknown {
  const runs = findRuns(view);
  const drawn = runs.map((run) => renderRun(view, actions, run));
  return repeat(
    drawn,
    (_, position) => runs[position]!.group ?? position,
    (run) => run,
  );
}

function renderSelectAll({ say }: ListView, actions: ListActions): TemplateResult {
  const button = (text: string, selected: boolean): TemplateResult =>
    html`<button part="action" tabindex="-1" @click=${() => actions.selectAll(selected)}>${text}</button>`;
  return html`<div class="actions">${button(say('selectAll'), true)}${button(say('selectNone'), false)}</div>`;
}

function noteFor({ state, say }: ListView, empty: boolean): string {
  if (state.loading) return say('loading');
  if (state.partial) return say('partial');
  return empty ? say(state.query ? 'noMatches' : 'noOptions') : '';
}

export function renderList(view: ListView, actions: ListActions): TemplateResult {
  const { visibleOptions, canCreate, multiple } = view.state;
  const empty = visibleOptions.length === 0 && !canCreate;
  const note = view.error ? '' : noteFor(view, empty);

  return html`<div part="popup" role="none" popover="manual" @mousedown=${keepFocus}>
    ${multiple && visibleOptions.length ? renderSelectAll(view, actions) : nothing}
    <div part="listbox" ${spread(view.listProps)} tabindex="-1" ?hidden=${empty} @scroll=${actions.scroll}><div role="none">${renderRows(view, actions)}</div></div>
    ${note ? html`<div part="message">${note}</div>` : renderError(view, actions)}
  </div>`;
}
