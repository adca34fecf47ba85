/** Drives the elements in unit tests as a user would, in jsdom, happy-dom and browsers. It imports none of them. */
import { choicesIn, isChoices, pickChoice } from './choices.js';
import { findElement, refuse, type Drawn } from './element.js';
import { withList, type OpenList } from './open-list.js';
import { contentOf, labelIn } from './text.js';

/** Looks at what is drawn, then searches, and then goes through the whole list, in case the search goes by other words. */
async function findRow(list: OpenList, label: string): Promise<Element | undefined> {
  const drawn = list.rows.find((row) => labelIn(row) === label);
  if (drawn) return drawn;
  for (const query of list.searchable ? [label, ''] : [undefined]) {
    if (query !== undefined) await list.search(query);
    for await (const row of list.walk()) if (labelIn(row) === label) return row;
  }
  return undefined;
}

/**
 * Opens the picker, clicks the row with exactly this label, and closes the list again; in `<enum-choices>`, clicks
 * that option. One that is picked already stays so. It waits for a list that is loading, and rejects where a user could
 * not have made the pick.
 */
export async function pickOption(element: Element, label: string): Promise<void> {
  const picker = findElement(element);
  if (typeof label !== 'string') refuse(picker, `is picked from by label, so give text, not ${String(label)}.`);
  if (isChoices(picker)) return pickChoice(picker, label);
  await withList(picker, async (list) => {
    const row = await findRow(list, label);
    if (!row) refuse(picker, `has no option "${label}". It lists: ${list.summary || 'nothing'}.`);
    if (row.getAttribute('aria-disabled') === 'true') refuse(picker, `has "${label}" disabled.`);
    if (!row.matches('[part~=selected]')) await list.click(row);
  });
}

/** The labels of all the rows, in order, also those that must be scrolled to or loaded. An open list keeps its search. */
export async function listedLabels(element: Element): Promise<string[]> {
  const picker = findElement(element);
  if (isChoices(picker)) return (await choicesIn(picker)).map(labelIn);
  return withList(picker, async (list) => {
    const labels: string[] = [];
    for await (const row of list.walk()) labels.push(labelIn(row));
    return labels;
  });
}

function shownIn(element: Drawn): string[] {
  const { shadowRoot } = element;
  const items = [...shadowRoot.querySelectorAll('[part~=tag], [part~=badge], label[part~=selected]')];
  if (items.length) return items.map(labelIn);
  if (isChoices(element)) return [];
  const box = shadowRoot.querySelector<HTMLElement & { value?: string }>('[role=combobox]');
  // What the program draws for the picked option covers a search box.
  const cover = shadowRoot.querySelector('.cover');
  const text = cover ? contentOf(cover).trim() : (box?.value ?? labelIn(box ?? shadowRoot));
  return text ? [text] : [];
}

/**
 * What the closed control shows: its label or its tags, and no placeholder. For `<enum-choices>`, the options that are
 * checked. For `<enum-label>`, its text or its badges.
 */
export function shownLabels(element: Element): string[] {
  return shownIn(findElement(element));
}
