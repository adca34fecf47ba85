import { html, noChange, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { EnumOption, Key } from '../../../core/types.js';
import { keyInId } from '../../../headless/aria.js';
import type { ControlProps, PickerState } from '../../../headless/types.js';
import type { FieldView } from '../../field/view.js';
import { freshText } from '../../field/text.js';
import { renderIcon } from '../../decoration/view.js';

export const TAGS_ID = 'tags';
export const DEFAULT_MAX_TAGS = 10;

export const tagId = (key: Key): string => `tag-${keyInId(key)}`;

export interface TagsView extends FieldView {
  controlProps: ControlProps;
  maxTags: number;
  /** How many more than that the user has asked to see. */
  extraTags: number;
  /** The state before the list closed or a tag was removed, for a moment after. */
  lingering?: PickerState;
  /** The option of a bound key, if it is known. */
  optionOf(key: Key): EnumOption | undefined;
  /** What the program draws for a picked option, if anything. */
  customSelected(option: EnumOption | undefined): unknown;
}

export interface TagsActions {
  remove(key: Key): void;
  showMoreTags(more: boolean): void;
  toggleList(): void;
}

export const isEditable = ({ controlProps }: TagsView): boolean =>
  !controlProps['aria-disabled'] && !controlProps['aria-readonly'];

/**
 * The id is on the remove button, or on the tag if it has none, and is where a screen reader goes. A tag that was
 * just removed has the index -1: only its button is kept, out of sight (see `Lingering`).
 */
function renderTag(view: TagsView, actions: TagsActions, key: Key, index: number): TemplateResult {
  const { state, message } = view;
  const lingers = index < 0;
  const option = view.optionOf(key);
  const label = state.selectedLabels[index] || message('blank');
  const custom = view.customSelected(option);
  const id = tagId(key);
  const part = index === state.activeTag ? 'tag active' : 'tag';
  const icon = custom == null ? renderIcon(view.decorationOf(option)) : nothing;
  const content = html`${icon}<span class="text" dir="auto">${custom ?? freshText(label)}</span>`;
  // By the second click of a double one, the next tag has moved under the pointer.
  const remove = ({ detail }: MouseEvent): unknown => detail === 2 || actions.remove(key);
  if (!lingers && !isEditable(view))
    return html`<span part=${part} id=${id} role="group" aria-label=${label}>${content}</span>`;
  return html`<span part=${lingers ? nothing : part} class=${lingers ? 'unseen' : nothing}>${lingers ? nothing : content}<button id=${id} tabindex="-1" aria-label=${lingers ? noChange : message('remove', label)} @click=${remove}></button></span>`;
}

/** With no tags drawn, the count stands for the value, and a click on it opens the list if there is one to open. */
function renderMore(view: TagsView, actions: TagsActions, drawn: number): unknown {
  const { state, message, extraTags } = view;
  const rest = state.selectedLabels.length - drawn;
  if (!rest && !extraTags) return nothing;
  const more = message(drawn ? 'more' : 'selected', rest);
  const onClick = (): void => (!drawn && isEditable(view) ? actions.toggleList() : actions.showMoreTags(rest > 0));
  return html`<button part="more" dir="auto" tabindex="-1" @click=${onClick}>${freshText(rest ? more : message('showLess'))}</button>`;
}

/** The tag that the keyboard is on is always among them. In a toolbar, a screen reader lets the arrows through. */
export function renderTags(view: TagsView, actions: TagsActions): unknown {
  const { state, lingering } = view;
  const { selectedKeys, selectedLabels, activeTag } = state;
  const removedKey = lingering?.selectedKeys[lingering.activeTag];
  const lingers = removedKey !== undefined && !selectedKeys.includes(removedKey);
  if (!selectedLabels.length && !lingers) return nothing;
  const room = Math.max(view.maxTags + view.extraTags, activeTag < 0 ? 0 : 1);
  const first = Math.max(0, activeTag + 1 - room);
  const keys = selectedKeys.slice(first, first + room);
  const more = renderMore(view, actions, keys.length);
  if (lingers) keys.splice(lingering!.activeTag - first, 0, removedKey);
  const tags = repeat(keys, String, (key) => renderTag(view, actions, key, selectedKeys.indexOf(key, first)));
  return html`<div id=${TAGS_ID} role="toolbar" aria-label=${view.message('selection')}>${tags}${more}</div>`;
}
