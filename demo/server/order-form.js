/** A form as a server framework would write it: selects with their options, and the errors of the last post. */
import { escape, layout } from '../site/layout.js';

const DELIVERIES = [
  { id: 1, name: 'Standard' },
  { id: 2, name: 'Express' },
  { id: 3, name: 'Collect in person' },
];
const EXPRESS = '2';
const MAX_CATEGORIES = 3;
/** What the city select has to offer when there is no script to search the rest. */
const FIRST_CITIES = 20;

const areIn = (keys, rows) => keys.length > 0 && keys.every((key) => rows.some(({ id }) => String(id) === key));

function errorsIn(sent, database) {
  const [cities, categories, deliveries] = ['city', 'category', 'delivery'].map((name) => sent.getAll(name));
  const errors = {};
  if (!areIn(cities, database.citiesById(cities.map(Number)))) errors.city = 'Choose a city.';
  if (!areIn(categories, database.categories())) errors.category = 'Choose at least one category.';
  else if (categories.length > MAX_CATEGORIES) errors.category = `Choose no more than ${MAX_CATEGORIES} categories.`;
  if (!areIn(deliveries, DELIVERIES)) errors.delivery = 'Choose a delivery.';
  else if (deliveries[0] === EXPRESS && categories.length > 1) errors.delivery = 'Express is for one category only.';
  return errors;
}

function renderField({ name, label, rows, picker = '', multiple }, sent, error) {
  const options = rows.map(({ id, name: text }) => {
    const selected = sent.getAll(name).includes(String(id)) ? ' selected' : '';
    return `<option value="${id}"${selected}>${escape(text)}</option>`;
  });
  const invalid = error ? ` aria-invalid="true" aria-describedby="${name}-error"` : '';
  return `<div class="field">
    <label for="${name}">${label}</label>
    <enum-picker ${picker}>
      <select id="${name}" name="${name}"${multiple ? ' multiple' : ''}${invalid}>
        ${multiple ? '' : '<option value="">Choose…</option>'}${options.join('')}
      </select>
    </enum-picker>
    ${error ? `<p class="error" id="${name}-error">${error}</p>` : ''}
  </div>`;
}

function renderPage(database, sent, errors) {
  const first = database.searchCities('', 0, FIRST_CITIES).items;
  const chosen = database.citiesById([Number(sent.get('city'))]).filter(({ id }) => !areIn([String(id)], first));
  const search = 'src="/api/cities?q={query}&amp;offset={offset}&amp;limit={limit}" description-field="country"';
  const fields = [
    { name: 'city', label: 'City', rows: [...chosen, ...first], picker: search },
    { name: 'category', label: 'Categories', rows: database.categories(), picker: 'searchable', multiple: true },
    { name: 'delivery', label: 'Delivery', rows: DELIVERIES },
  ];
  const orders = database
    .orders()
    .map(({ id, city, categories }) => `<li value="${id}">${escape(`${categories}, to ${city}`)}</li>`);
  const head = '<link rel="stylesheet" href="order.css"><script defer src="enum-picker.min.js"></script>';
  const body = `<main>
  <h1>An order</h1>
  <p>The server writes three selects and checks what they post. Each is wrapped in a picker, and works with scripts turned off.</p>
  <form class="card" method="post">
    ${fields.map((field) => renderField(field, sent, errors[field.name])).join('')}
    <button class="primary">Order</button>
  </form>
  ${orders.length ? `<h2>Latest orders</h2><ol>${orders.join('')}</ol>` : ''}
</main>`;
  return layout({ path: 'order', title: 'An order', head, body, hasServer: true });
}

/** The reply to a request for the form, with what was posted if anything was. */
export function orderForm(database, posted) {
  const errors = posted ? errorsIn(posted, database) : {};
  const isValid = Object.keys(errors).length === 0;
  if (posted && isValid) {
    database.addOrder(posted.get('city'), posted.get('delivery'), posted.getAll('category').map(Number));
    return { status: 303, type: 'text/plain', headers: { location: '/order' } };
  }
  return {
    status: isValid ? 200 : 422,
    type: 'text/html',
    body: renderPage(database, posted ?? new URLSearchParams(), errors),
  };
}
