/** Gives a select and a picker the same lists, and shows what the form of each would send. */
const KEYS = [8, 23, 29, 47];
const LABELS = {
  en: ['Active', 'On leave', 'Pending', 'Retired'],
  de: ['Aktiv', 'Beurlaubt', 'Ausstehend', 'Im Ruhestand'],
};
const FIRST_KEY = 23;
const DELAY_MS = 1500;

const card = document.querySelector('#comparison');
const [select, picker, careful, story] = ['select', 'enum-picker', '#careful', '#story'].map((selector) =>
  card.querySelector(selector),
);

/** The key that the user last chose, which both forms ought to send. */
let chosen;
let language;
let arrival;

const wholeList = () => KEYS.map((key, index) => ({ key, label: LABELS[language][index] }));

function showFormData() {
  for (const form of card.querySelectorAll('form')) {
    const sent = new FormData(form).get('status');
    const kept = sent === String(chosen);
    const output = form.querySelector('output');
    output.className = kept ? 'kept' : 'lost';
    output.firstElementChild.textContent = sent === null ? 'nothing' : `status=${sent}`;
    output.lastElementChild.textContent = kept ? 'Key kept' : sent === null ? 'Key lost' : 'Wrong key';
  }
}

/** The plain way to give each control a list. Nothing else is done to either. */
function fill(rows, whatHappened) {
  clearTimeout(arrival);
  select.replaceChildren(...rows.map(({ key, label }) => new Option(label, key)));
  if (careful.checked) select.value = chosen;
  picker.options = rows;
  story.textContent = whatHappened;
  showFormData();
}

function choose(key) {
  chosen = key;
  select.value = key;
  picker.boundKey = key;
  showFormData();
}

const actions = {
  empty: () => fill([], 'The list is empty, as when it failed to load. Someone could press Save now.'),
  delay() {
    fill([], 'The list is on its way…');
    arrival = setTimeout(() => fill(wholeList(), 'The same list has arrived, a little late.'), DELAY_MS);
  },
  translate() {
    language = language === 'en' ? 'de' : 'en';
    fill(wholeList(), `The same keys have come back, with ${language === 'de' ? 'German' : 'English'} labels.`);
  },
  break() {
    const rest = wholeList().filter(({ key }) => key !== chosen);
    fill(rest, `The list has come back without the row for ${chosen}.`);
  },
  restart() {
    language = 'en';
    fill(wholeList(), `Both have the whole list, and the key ${FIRST_KEY}.`);
    choose(FIRST_KEY);
  },
};

for (const button of card.querySelectorAll('button')) button.addEventListener('click', actions[button.value]);
for (const control of [select, picker]) control.addEventListener('change', () => choose(Number(control.value)));
careful.addEventListener('change', actions.restart);
actions.restart();
