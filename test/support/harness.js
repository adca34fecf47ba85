import { fixture, nextFrame } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../dist/choices.js';
import '../../dist/index.js';

export async function settle() {
  await nextFrame();
  await nextFrame();
}

/** Real key presses, such as `press('ArrowDown', 'Alt+ArrowUp')`. */
export async function press(...strokes) {
  for (const stroke of strokes) {
    const [key, modifier] = stroke.split('+').reverse();
    if (modifier) await sendKeys({ down: modifier });
    await sendKeys({ press: key });
    if (modifier) await sendKeys({ up: modifier });
  }
  await settle();
}

export async function type(text) {
  await sendKeys({ type: text });
  await settle();
}

export function middleOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/** A real move of the mouse onto an element. */
export async function point(element) {
  const [x, y] = middleOf(element);
  for (const left of [x - 4, x - 2, x]) await sendMouse({ type: 'move', position: [left, y] });
  await settle();
}

/** A real click on the middle of an element. */
export async function click(element) {
  await sendMouse({ type: 'click', position: middleOf(element) });
  await settle();
}

const textOf = (element) => element?.textContent.trim();

/** A picker as its user sees it. */
export class PickerModel {
  changes = [];
  errors = [];

  constructor(element) {
    this.element = element;
    element.addEventListener('change', (event) => this.changes.push(event.detail));
    element.addEventListener('options-error', (event) => this.errors.push(event.detail));
  }

  find = (selector) => this.element.shadowRoot.querySelector(selector);
  findAll = (selector) => [...this.element.shadowRoot.querySelectorAll(selector)];
  part = (name) => this.find(`[part~=${name}]`);
  is = (state) => this.element.matches(`:state(${state})`);
  row = (label) => this.rows.find((row) => textOf(row).startsWith(label));

  get select() {
    return this.element.querySelector('select');
  }
  get combobox() {
    return this.find('[role=combobox]');
  }
  get list() {
    return this.find('[role=listbox]');
  }
  get rows() {
    return this.findAll('[role=option]');
  }
  get rowTexts() {
    return this.rows.map(textOf);
  }
  get activeRow() {
    const box = this.part('search') ?? this.combobox;
    return this.element.shadowRoot.getElementById(box.getAttribute('aria-activedescendant'));
  }
  get activeText() {
    return textOf(this.activeRow);
  }
  get shownText() {
    return this.combobox.localName === 'input'
      ? this.combobox.value || this.combobox.placeholder
      : textOf(this.combobox);
  }
  get tags() {
    return this.findAll('[part~=tag]').map(textOf);
  }
  get message() {
    return textOf(this.part('message'));
  }
  get announced() {
    return textOf(this.find('[role=status]'));
  }
  get submitted() {
    return new FormData(this.element.form).getAll(this.element.name || this.select.name);
  }
  get isOpen() {
    return !!this.find(':popover-open');
  }

  async set(properties) {
    Object.assign(this.element, properties);
    await settle();
  }

  async open() {
    await click(this.part('arrow'));
  }

  async pick(label) {
    if (!this.isOpen) await this.open();
    await click(this.row(label));
  }

  /** Whether the whole of a row is inside the list's box. */
  shows(row) {
    const [inner, outer] = [row, this.list].map((element) => element.getBoundingClientRect());
    return inner.height > 5 && inner.top >= outer.top - 1.5 && inner.bottom <= outer.bottom + 1.5;
  }
}

export class ChoicesModel extends PickerModel {
  get rows() {
    return this.findAll('[part~=option]');
  }
  get checked() {
    return this.rows.filter((row) => row.control.checked).map(textOf);
  }
}

/** Puts markup in the page, and returns its first picker. */
export async function mountMarkup(markup, properties) {
  const root = await fixture('<div></div>');
  root.innerHTML = markup;
  root.addEventListener('submit', (event) => event.preventDefault());
  const picker = new PickerModel(root.querySelector('enum-picker'));
  await picker.set(properties);
  return Object.assign(picker, { root });
}

/** A focused picker in a form, before a text field. */
export async function mountPicker(properties, attributes = '') {
  const picker = await mountMarkup(
    `<form><enum-picker name="field" aria-label="Field" ${attributes}></enum-picker> <input id="next" aria-label="Next"></form>`,
    properties,
  );
  picker.element.focus();
  return picker;
}

/** What `action` writes with a method of the console. */
export async function logged(method, action) {
  const lines = [];
  await replacing(console, method, (line) => lines.push(line), action);
  return lines;
}

/** Runs `action` with an object's member replaced. */
export async function replacing(object, name, replacement, action) {
  const original = object[name];
  object[name] = replacement;
  try {
    await action();
  } finally {
    object[name] = original;
  }
}
