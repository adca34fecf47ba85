import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import type { EnumOption } from '../../../core/types.js';
import { matchRanges } from '../../../headless/search/match-ranges.js';
import type { ListProps, OptionProps } from '../../../headless/types.js';
import { optionElementOf } from '../../options/children.js';
import type { OptionContext } from '../../properties/tables.js';
import { renderError, type FieldActions, type FieldView } from '../../field/view.js';
import { renderIcon } from '../../decoration/view.js';
import { keepFocus } from '../../field/focus.js';
import { freshText } from '../../field/text.js';
import { spread } from '../spread.js';

export interface ListView extends FieldView {
  /** The rows to draw. */
  window: { start: number; end: number };
  maxSelected: number | null;
  /** What is drawn in the popup before all else, and after it. */
  aboveRows?: unknown;
  belowRows?: unknown;
  /** What is drawn in place of "No matches" and "No options". */
  emptySlot?: unknown;
  listProps(): ListProps;
  optionProps(index: number): OptionProps;
  /** What the program draws for a row, if anything. */
  customRow(option: EnumOption, context: OptionContext): unknown;
}

export interface ListActions extends FieldActions {
  clickRow(index: number, event: MouseEvent): void;
  pointAtRow(index: number, event: PointerEvent): void;
  selectAll(selected: boolean): void;
  scroll(): void;
}

/** Neighbouring rows of one group, or of none. */
interface Run {
  group?: string;
  indices: number[];
}

const isInWindow = ({ window }: ListView, index: number): boolean => index >= window.start && index < window.end;

function highlightMatches(label: string, query: string): unknown {
  const ranges = query.trim() ? matchRanges(label, query) : [];
  if (!ranges.length) return freshText(label);
  const pieces = ranges.map(([start, end], index) => [
    label.slice(ranges[index - 1]?.[1] ?? 0, start),
    html`<span part="match">${label.slice(start, end)}</span>`,
  ]);
  // Keyed for the same reason as `freshText`.
  return keyed(`${ranges} ${label}`, [pieces, label.slice(ranges.at(-1)![1])]);
}

/** Isolated, so that it reads in its own direction. */
const renderText = (text: unknown): TemplateResult => html`<bdi>${text}</bdi>`;

function rowContent(view: ListView, option: EnumOption | undefined, selected: boolean): unknown {
  const { query } = view.state;
  if (!option) return renderText(freshText(view.message('add', query.trim())));
  return (
    view.customRow(option, { query, selected }) ??
    [
      renderIcon(view.decorationOf(option)),
      option.label
        ? renderText(highlightMatches(option.label, query))
        : html`<span class="unseen">${view.message('blank')}</span>`,
      option.description ? html`<small part="description">${freshText(option.description)}</small>` : nothing,
    ].filter((piece) => piece !== nothing)
  );
}

function renderRow(view: ListView, actions: ListActions, index: number): TemplateResult {
  const { visibleOptions, activeIndex, multiple } = view.state;
  const option = visibleOptions[index];
  const props = view.optionProps(index);
  const [active, selected] = [index === activeIndex, props['aria-selected']];
  const attributes = {
    ...props,
    // With one key, a screen reader would otherwise add "not selected" to each row that the arrows reach.
    'aria-selected': multiple ? selected : active,
    title: optionElementOf(option?.record)?.title || undefined,
    part: `option${active ? ' active' : ''}${selected ? ' selected' : ''}`,
    class: isInWindow(view, index) ? undefined : 'away',
  };
  return html`<div ${spread(attributes)} @click=${(event: MouseEvent) => actions.clickRow(index, event)} @pointermove=${(event: PointerEvent) => actions.pointAtRow(index, event)}>${rowContent(view, option, selected)}</div>`;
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
  const rows = repeat(
    indices,
    (index) => view.state.visibleOptions[index]?.key,
    (index) => renderRow(view, actions, index),
  );
  return html`<div role=${group ? 'group' : 'none'} aria-label=${group ?? nothing}>${heading}${rows}</div>`;
}

function renderRows(view: ListView, actions: ListActions): unknown {
  const runs = findRuns(view);
  // A select may have two groups of one name.
  const identify = ({ group }: Run, position: number): unknown =>
    group && runs.findIndex((run) => run.group === group) === position ? group : position;
  return repeat(runs, identify, (run) => renderRun(view, actions, run));
}

function renderSelectAll({ message, maxSelected }: ListView, actions: ListActions): TemplateResult {
  const button = (text: string, selected: boolean): TemplateResult =>
    html`<button part="action" tabindex="-1" @click=${() => actions.selectAll(selected)}>${text}</button>`;
  return html`<div class="actions">${maxSelected === null ? button(message('selectAll'), true) : nothing}${button(message('selectNone'), false)}</div>`;
}

/** What is drawn under the rows, or in their place. */
function renderNote(view: ListView, actions: ListActions, empty: boolean): unknown {
  const { state, message } = view;
  const note = (text: string): TemplateResult => html`<div part="message">${freshText(text)}</div>`;
  if (view.error) return renderError(view, actions);
  if (state.charactersNeeded) return note(message('typeMore', state.charactersNeeded));
  if (state.atLimit) return note(message('maxSelected', view.maxSelected!));
  if (state.loading) return note(message('loading'));
  if (state.partial) return note(message('partial'));
  return empty ? (view.emptySlot ?? note(message(state.query ? 'noMatches' : 'noOptions'))) : nothing;
}

export function renderList(view: ListView, actions: ListActions): TemplateResult {
  const { visibleOptions, canCreate, multiple } = view.state;
  const empty = visibleOptions.length === 0 && !canCreate;

  return html`<div part="popup" role="none" popover="manual" @mousedown=${keepFocus}>
    ${view.aboveRows}${multiple && visibleOptions.length ? renderSelectAll(view, actions) : nothing}
    <div part="listbox" ${spread(view.listProps())} tabindex="-1" ?hidden=${empty} @scroll=${actions.scroll}><div role="none">${renderRows(view, actions)}</div></div>
    ${renderNote(view, actions, empty)}${view.belowRows}
  </div>`;
}
