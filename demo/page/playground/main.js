/** Joins the playground's parts: a source is read into a list, and a list is drawn as an element and as code. */
import { startEditor } from './editor.js';
import { fillForm, readForm } from './forms.js';
import { readList } from './list.js';
import { offerFile, showCode } from './listing.js';
import { inlineRows, planElement } from './plan.js';
import { currentKey, showElement } from './preview.js';
import { report } from './report.js';
import { SAMPLES } from './samples.js';

const LOOKS = { picker: 'Picker', choices: 'Choices', segments: 'Segments' };
const NO_OPTIONS = [];

const [fields, attributes, pointer, look, bySrc, stage, samples] = [
  '#fields',
  '#attributes',
  '#pointer',
  '#look',
  '#by-src',
  '#stage',
  '#samples',
].map((id) => document.querySelector(id));

let source;
let list;
let rows;
let plan;
let prefersSrc = false;

/** Draws the element and the code, with `key` if one is given. */
function draw(key) {
  const isLong = !!list.converter && !rows;
  // Choices draw every option, so they are for short lists.
  look.options = Object.entries(LOOKS).map(([key, label]) => ({ key, label, disabled: isLong && key !== 'picker' }));
  if (isLong) look.boundKey = 'picker';
  for (const input of attributes.querySelectorAll('[data-picker-only]')) input.disabled = look.boundKey !== 'picker';
  Object.assign(bySrc, { disabled: isLong, checked: isLong || prefersSrc });

  const given = { list, look: look.boundKey, attributes: readForm(attributes) };
  plan = list.converter && planElement({ ...given, rows: bySrc.checked ? undefined : rows });
  // Nothing is fetched here: the live element takes the converter that `src` would have made.
  showElement(planElement({ ...given, rows: rows ?? NO_OPTIONS }), rows ?? list.converter ?? NO_OPTIONS, key);
  showCode(plan, currentKey());
  offerFile(plan && !plan.rows && list.file);
}

function read(choice, key) {
  list = source.text.trim() ? readList(source, readForm(fields), choice) : { error: source.error };
  rows = list.converter && inlineRows(list.converter);
  report(list);
  draw(key);
}

function markSample(name) {
  for (const button of samples.children) button.ariaPressed = String(button.textContent === name);
}

const replaceSource = startEditor({
  onReplace(next) {
    // A sample's label and name would not suit another list.
    if (source?.sample)
      for (const input of attributes.querySelectorAll('[name=label], [name=name]')) input.value = input.defaultValue;
    source = next;
    markSample(source.sample);
    fillForm(fields, source.fields);
    if (source.attributes) fillForm(attributes, source.attributes);
    read({}, source.key ?? null);
  },
  onEdit(next) {
    const chosen = list.pointer;
    source = next;
    markSample();
    read();
    if (chosen !== list.pointer && list.pointers?.includes(chosen)) read({ pointer: chosen, pointers: list.pointers });
  },
});

for (const [name, sample] of Object.entries(SAMPLES)) {
  const button = Object.assign(document.createElement('button'), { className: 'chip', textContent: name });
  button.addEventListener('click', () => replaceSource({ ...sample, sample: name }));
  samples.append(button);
}

pointer.addEventListener('change', ({ detail }) => read({ pointer: detail, pointers: list.pointers }, null));
fields.addEventListener('change', ({ target }) => {
  const hasOtherKeys = ['keyField', 'keyType'].includes(target.name);
  read({ pointer: list.pointer, pointers: list.pointers }, hasOtherKeys ? null : undefined);
});
attributes.addEventListener('input', () => draw());
look.addEventListener('change', () => draw());
stage.addEventListener('change', () => showCode(plan, currentKey()));
bySrc.addEventListener('change', () => {
  prefersSrc = bySrc.checked;
  draw();
});
for (const form of [fields, attributes]) form.addEventListener('submit', (event) => event.preventDefault());

samples.firstElementChild.click();
