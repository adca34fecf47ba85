import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { EnumOption, Key } from '../../core/types.js';
import type { ControlProps } from '../../headless/types.js';
import type { FieldView } from './field.js';
import { renderIcon } from './icon.js';
import { idFor } from './ids.js';

export const TAGS_ID = 'tags';

export interface TagsView extends FieldView {
  controlProps: ControlProps;
  maxTags: number;
  /** How many more than that the user has asked to see. */
  extraTags: number;
  /** The option of a bound key, if it is known. */
  optionOf(key: Key): EnumOption | undefined;
  /** What the program draws for a picked option, if anything. */
  customSelected(option: EnumOption | undefined): unknown;
}

export interface TagsActions {
  remove(key: Key): void;
  showMoreTags(more: boolean): void;
}

export const isEditable = ({ controlProps }: TagsView): boolean =>
  !controlProps['aria-disabled'] && !controlProps['aria-readonly'];

function renderTag(view: TagsView, actions: TagsActions, index: number): TemplateResult {
  const { state, say } = view;
  const key = state.selectedKeys[index]!;
  const option = view.optionOf(key);
  const label = state.selectedLabels[index] || say('blank');
  const custom = view.customSelected(option);
  const id = idFor('tag', key);
  const editable = isEditable(view);
  const icon = custom == null ? renderIcon(view.marksOf(option)) : nothing;
  const button = html`<button id=${id} tabindex="-1" aria-label=${say('remove', label)} @click=${() => actions.remove(key)}></button>`;
  return html`<span part=${index === state.activeTag ? 'tag active' : 'tag'} id=${editable ? nothing : id}>${icon}<span class="text">${custom ?? label}</span>${editable ? button : nothing}</span>`;
}

function renderMore({ state, say, extraTags }: TagsView, actions: TagsActions, drawn: number): unknown {
  const rest = state.selectedLabels.length - drawn;
  if (!rest && !extraTags) return nothing;
  const more = say(drawn ? 'more' : 'selected', rest);
  return html`<button part="more" tabindex="-1" @click=${() => actions.showMoreTags(rest > 0)}>${rest ? more : say('showLess')}</button>`;
}

/** The tag that the keyboard is on is always among them. In a toolbar, a screen reader lets the arrows through. */
export function renderTags(view: TagsView, actions: TagsActions): unknown {
  const { selectedKeys, selectedLabels, activeTag } = view.state;
  if (!selectedLabels.length) return nothing;
  const room = Math.max(view.maxTags + view.extraTags, activeTag < 0 ? 0 : 1);
  const first = Math.max(0, activeTag + 1 - room);
  const keys = selectedKeys.slice(first, first + room);
  const tags = repeat(keys, String, (_, offset) => renderTag(view, actions, first + offset));
  return html`<div id=${TAGS_ID} role="toolbar" aria-label=${view.say('selection')}>${tags}${renderMore(view, actions, keys.length)}</div>`;
}
