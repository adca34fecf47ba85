import { EnumError } from '../../core/error.js';
import type { EnumPickerElement } from '../picker/picker-element.js';
import type { Assignable } from '../properties/kinds.js';
import type { pickerProperties } from '../properties/tables.js';
import { MADE_BY_WRAP_SELECTS } from './visibility.js';
import { isBeingParsed } from './wrapper.js';

type Properties = Partial<Assignable<typeof pickerProperties> & { lang: string; style: string }>;

interface WrapSettings {
  /** Where to look; the document unless set. */
  root?: ParentNode;
  /** Whether selects that come later are wrapped too; true unless set. */
  observe?: boolean;
}

/** The classes that Select2, Tom Select and Choices put on a select that they have taken. */
const TAKEN_BY_OTHERS = '.select2-hidden-accessible, .tomselected, .choices__input';

/** The styles that place a select among its neighbours, and the values that they have when they are not set. */
const PLACING_STYLES = ['flex', 'margin', 'minWidth', 'maxWidth', 'gridArea', 'alignSelf', 'order', 'float'] as const;
const UNSET = /^(auto|none|0)$/;

/** The select that each picker was made for, by any call. */
const selectsByPicker = new WeakMap<Node, HTMLSelectElement>();

/** A picker that came with a copy of wrapped markup, and so lacks the properties that are no attributes. */
function copiedPickerOf(select: Element): EnumPickerElement | undefined {
  const parent = select.parentElement;
  return parent?.hasAttribute(MADE_BY_WRAP_SELECTS) && !selectsByPicker.has(parent)
    ? (parent as EnumPickerElement)
    : undefined;
}

function canWrap(element: Element): element is HTMLSelectElement {
  const { localName, size, multiple } = element as HTMLSelectElement;
  if (localName !== 'select' || (size > 1 && !multiple) || element.matches(TAKEN_BY_OTHERS) || isBeingParsed(element))
    return false;
  // A picker under another tag name shows by the slot that it gives its select.
  return !!copiedPickerOf(element) || !element.closest('enum-picker, enum-choices, [slot=select]');
}

/** The styles with which a picker takes the room that the select has. A relative width stays relative. */
function roomOf(select: HTMLSelectElement): Partial<CSSStyleDeclaration> {
  const style = getComputedStyle(select);
  // Without `computedStyleMap`, the width of a select that is laid out can be had only in pixels.
  const given = String(select.computedStyleMap?.().get('width') ?? style.width);
  const { offsetWidth, parentElement } = select;
  const measured = offsetWidth === contentWidthOf(parentElement) ? '100%' : `${offsetWidth}px`;
  const copied = PLACING_STYLES.map((name) => [name, style[name]]).filter(([, text]) => !UNSET.test(text!));
  return {
    ...Object.fromEntries(copied),
    width: offsetWidth && !given.includes('%') ? measured : given.replace(UNSET, ''),
    display: style.display === 'block' ? 'block' : '',
  };
}

function contentWidthOf(element: Element | null): number | undefined {
  if (!element) return undefined;
  const { paddingLeft, paddingRight } = getComputedStyle(element);
  return Math.round(element.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight));
}

function createPickerWith(properties: Properties | undefined, select: HTMLSelectElement): EnumPickerElement {
  const copy = copiedPickerOf(select);
  const picker = copy ?? (globalThis.document.createElement('enum-picker') as EnumPickerElement);
  const unknown = Object.keys(properties ?? {}).find((name) => !(name in picker));
  if (unknown)
    throw new EnumError('bad-setting', `wrapSelects was given "${unknown}", which is no property of a picker.`, {
      text: unknown,
    });
  if (!copy) Object.assign(picker.style, roomOf(select));
  picker.toggleAttribute(MADE_BY_WRAP_SELECTS, true);
  return Object.assign(picker, properties);
}

function wrap(select: HTMLSelectElement, picker: EnumPickerElement): void {
  selectsByPicker.set(picker, select);
  if (picker.contains(select)) return;
  const hadFocus = select.matches(':focus');
  if (select.slot) picker.slot = select.slot;
  const { parentNode, nextSibling } = select;
  // In this order, so that the picker does not first start up with no list.
  picker.append(select);
  parentNode!.insertBefore(picker, nextSibling);
  if (hadFocus) picker.focus({ preventScroll: true });
}

/** Whatever else is in the picker, such as a validator's message or a select that replaced this one, stays in the page. */
function unwrap(picker: EnumPickerElement): void {
  const select = selectsByPicker.get(picker);
  const hadFocus = picker.matches(':focus');
  const children = [...picker.childNodes];
  picker.replaceWith(...children);
  selectsByPicker.delete(picker);
  if (select && picker.slot) select.slot = picker.slot;
  if (hadFocus) select?.focus({ preventScroll: true });
}

function findAll(root: ParentNode, selector: string): Element[] {
  try {
    if (typeof selector === 'string') return [...root.querySelectorAll(selector)];
  } catch (cause) {
    if ((cause as Error).name !== 'SyntaxError')
      throw new EnumError('bad-setting', 'wrapSelects needs an element or a document as its root.', { cause });
  }
  throw new EnumError(
    'bad-setting',
    `wrapSelects needs a CSS selector, such as "select", and "${selector}" is not one.`,
    { text: String(selector) },
  );
}

/** Puts a picker around each `<select>` that matches. Returns the function that stops watching and puts them all back. */
export function wrapSelects(
  selector: string,
  properties?: Properties | ((select: HTMLSelectElement) => Properties | undefined),
  { root = globalThis.document, observe = true }: WrapSettings = {},
): () => void {
  // Weak, so that the parts of a page that have been swapped out can be collected.
  const pickers = new Set<WeakRef<EnumPickerElement>>();
  const page = (root as Node | null)?.ownerDocument ?? (root as Document);

  const firstMatches = new WeakSet(findAll(root, selector));

  function wrapMatches(): void {
    const selects = findAll(root, selector)
      .filter(canWrap)
      .filter((select) => observe || firstMatches.has(select));
    // All are measured, and their properties checked, before the page is changed.
    const made = selects.map((select) =>
      createPickerWith(typeof properties === 'function' ? properties(select) : properties, select),
    );
    made.forEach((picker, index) => {
      wrap(selects[index]!, picker);
      pickers.add(new WeakRef(picker));
    });
  }

  wrapMatches();
  const observer = new MutationObserver((records) => {
    for (const { target } of records) {
      const select = selectsByPicker.get(target);
      if (select && !target.contains(select)) unwrap(target as EnumPickerElement);
    }
    if (observe && records.some(({ addedNodes }) => addedNodes.length)) wrapMatches();
  });
  observer.observe(root as Node, { childList: true, subtree: true });
  // The last select of a page is known to be whole only then.
  page.addEventListener('DOMContentLoaded', wrapMatches);

  return () => {
    observer.disconnect();
    page.removeEventListener('DOMContentLoaded', wrapMatches);
    for (const reference of pickers) {
      const picker = reference.deref();
      if (picker && selectsByPicker.has(picker)) unwrap(picker);
    }
  };
}
