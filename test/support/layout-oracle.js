/**
 * The rules of room, asked of any picker as it is now. Returns those that it breaks, in words.
 * It looks only at what is drawn, and refers to nothing outside itself, so that Puppeteer can run it in a page too.
 */
export function layoutFaults(picker, { isTyping = false } = {}) {
  /** What the picker may keep free around its list, and what rounding may add. In pixels. */
  const [GAP, SLACK] = [4, 2];
  const view = picker.ownerDocument.defaultView;
  const find = (selector) => picker.shadowRoot.querySelector(selector);
  const findAll = (selector) => [...picker.shadowRoot.querySelectorAll(selector)];
  const boxOf = (element) => element.getBoundingClientRect();
  const styleOf = (element) => view.getComputedStyle(element);
  const nameOf = (element) => element.getAttribute('part') ?? (element.className || element.localName);
  const overlap = (a, b) => Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  const isWithin = (inner, outer) =>
    ['top', 'left'].every((edge) => inner[edge] >= outer[edge] - SLACK) &&
    ['bottom', 'right'].every((edge) => inner[edge] <= outer[edge] + SLACK);

  const faults = [];
  const check = (holds, fault) => holds || faults.push(fault);
  const { offsetLeft, offsetTop, width, height } = view.visualViewport;
  const viewport = new DOMRect(offsetLeft, offsetTop, width, height);
  const control = boxOf(find('[part=control]'));
  const searchBox = picker.open && find('[part=search]');
  const caret = boxOf(searchBox || find('[role=combobox]'));

  function checkControl() {
    const page = picker.ownerDocument.documentElement;
    let container = picker.parentElement;
    while (styleOf(container).display === 'contents') container = container.parentElement;
    check(control.width <= boxOf(container).width + SLACK, 'the control is wider than its container');
    check(page.scrollWidth <= page.clientWidth + SLACK, 'the page has widened');
    for (const element of findAll('[part=control] :is([part], .text, button)')) {
      if (element.closest('.unseen, .summary')) continue;
      const box = boxOf(element);
      const isCut = element.scrollWidth > element.clientWidth + SLACK && !element.querySelector('button');
      check(isWithin(box, control), `${nameOf(element)} sticks out of the control`);
      check(!isCut || styleOf(element).textOverflow === 'ellipsis', `${nameOf(element)} is cut with no ellipsis`);
      const isSmall = Math.min(box.width, box.height) < 23.9;
      check(!isSmall || !element.matches('button:not([part=more])'), `${nameOf(element)} is too small to hit`);
    }
    for (const element of findAll('[role=combobox], [role=option], .text')) {
      const { textTransform, textIndent, letterSpacing, textAlign } = styleOf(element);
      const isOwn = `${textTransform} ${textIndent} ${letterSpacing}` === 'none 0px normal' && textAlign !== 'center';
      check(isOwn, `${nameOf(element)} has an ancestor's text style`);
    }
  }

  /** How many rows, up to three, are sure to fit in the room that the viewport and the list's own limit leave. */
  function rowsThatFit(popup, rows) {
    const limit = styleOf(picker).getPropertyValue('--enum-picker-list-height') || '20em';
    const ownLimit = parseFloat(limit) * (limit.endsWith('em') ? parseFloat(styleOf(popup).fontSize) : 1);
    const besideCaret = Math.max(caret.top - viewport.top, viewport.bottom - caret.bottom);
    const viewportRoom = (isTyping && !searchBox ? besideCaret : viewport.height) - 2 * GAP;
    const frame = boxOf(popup).height - boxOf(find('[role=listbox]')).height;
    const givingWay = findAll('.actions, [part=header], [part=footer]').reduce(
      (sum, box) => sum + boxOf(box).height,
      0,
    );
    const room = Math.min(ownLimit - frame, viewportRoom - frame + givingWay) - SLACK;
    const topOf = (row) =>
      boxOf(row.previousElementSibling?.part.contains('group') ? row.previousElementSibling : row).top;
    const allFit = (count) =>
      rows.slice(count - 1).every((last, first) => boxOf(last).bottom - topOf(rows[first]) <= room);
    return [3, 2, 1].find((count) => count <= rows.length && allFit(count)) ?? 0;
  }

  function checkList(popup) {
    const box = boxOf(popup);
    const listbox = find('[role=listbox]');
    const rows = findAll('[role=option]:not(.away)');
    const shownOf = (row) => Math.max(0, overlap(boxOf(row), boxOf(listbox)));
    check(popup.checkVisibility({ visibilityProperty: true }), 'the list is hidden');
    check(isWithin(box, viewport), 'the list sticks out of the viewport');
    check(overlap(box, control) >= -GAP - SLACK, 'the list is away from its control');
    check(box.left < control.right && box.right > control.left, 'the list is not in line with its control');
    check(listbox.scrollWidth <= listbox.clientWidth + SLACK, 'a row is cut off');

    const shown = rows.reduce((sum, row) => sum + shownOf(row) / boxOf(row).height, 0);
    const wanted = rowsThatFit(popup, rows);
    check(shown > wanted - 0.15, `the list shows ${shown.toFixed(1)} rows, where ${wanted} fit`);
    const active = find('[role=option][part~=active]');
    const mostOfActive = active && Math.min(boxOf(active).height, boxOf(listbox).height);
    check(!active || shownOf(active) >= Math.max(mostOfActive - SLACK, 10), 'the active row is not in view');
    if (!isTyping) return;
    check(overlap(caret, viewport) >= caret.height - SLACK, 'the caret is out of view');
    check(searchBox || overlap(box, caret) <= SLACK, 'the list covers the caret');
  }

  checkControl();
  if (picker.open) checkList(find('[part=popup]'));
  return [...new Set(faults)];
}
