/** The page around the examples: key boxes, the live panels, the markup listings and the two switches. */
const form = document.querySelector('#employee');
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
const fetchText = async (url) => (await fetch(url)).text();

const keyBoxes = [...document.querySelectorAll('.keyed enum-picker')].map((picker) => {
  const box = create('input', {
    dir: 'ltr',
    ariaLabel: `Key of ${picker.label}`,
    oninput: () => (picker.boundKey = box.value),
  });
  const label = create('label', { textContent: 'Key' });
  label.append(box);
  picker.after(label);
  return { picker, box };
});

function refresh() {
  for (const { picker, box } of keyBoxes) if (box !== document.activeElement) box.value = picker.boundKey ?? '';
  document.querySelector('#form-data').textContent = [...new FormData(form)]
    .map((entry) => entry.join(' = '))
    .join('\n');
}

const log = [];
function record(line) {
  log.unshift(line);
  document.querySelector('#events').textContent = log.slice(0, 8).join('\n');
}

document.querySelector('main').addEventListener('change', ({ target, detail }) => {
  if (detail !== undefined) record(`change ${target.name || target.enumName}: ${JSON.stringify(detail)}`);
});
form.addEventListener('submit', (event) => {
  event.preventDefault();
  record('submit');
});
form.addEventListener('input', refresh);
form.addEventListener('reset', () => setTimeout(refresh));
refresh();

const LANGUAGES = `en ar bg bn ca cs da de el es et fa fi fil fr he hi hr hu id it ja ko lt
  lv ms nb nl nn pl pt pt-PT ro ru sk sl sr sr-Latn sv ta th tr uk ur vi zh zh-Hant`.split(/\s+/);
const RIGHT_TO_LEFT = ['ar', 'fa', 'he', 'ur'];

const root = document.documentElement;
const language = document.querySelector('#language');
const nameIn = (locale, tag) => new Intl.DisplayNames(locale, { type: 'language' }).of(tag);
language.options = LANGUAGES.map((key) => ({ key, label: nameIn(key, key), aliases: [nameIn('en', key)] }));
language.addEventListener('change', ({ detail }) =>
  Object.assign(root, { lang: detail, dir: RIGHT_TO_LEFT.includes(detail) ? 'rtl' : 'ltr' }),
);
document
  .querySelector('#scheme')
  .addEventListener('change', ({ detail }) => (root.style.colorScheme = detail === 'auto' ? '' : detail));

const markup = [...(await fetchText(location.href)).matchAll(/^( *)<div class="example.*\n([^]*?)\n\1<\/div>/gm)];
for (const [index, example] of document.querySelectorAll('.example').entries()) {
  const [, indent, html] = markup[index];
  const { script } = example.dataset;
  const details = create('details');
  details.append(
    create('summary', { textContent: 'Markup' }),
    create('pre', { textContent: html.replace(new RegExp(`^${indent}  `, 'gm'), '') }),
  );
  if (script) details.append(create('pre', { textContent: await fetchText(script) }));
  example.append(details);
}
