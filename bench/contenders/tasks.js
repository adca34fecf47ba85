/** Work that no peer does. Each task sets the page up, and returns the part to be timed and a test of its result. */
import { csvParse } from 'd3-dsv';
import { LitElement } from 'lit';
import { defineEnum } from '../../dist/index.js';
import { readOptions } from '../../dist/sources/index.js';

customElements.define(
  'bare-label',
  class extends LitElement {
    static properties = { text: {} };
    render() {
      return this.text;
    }
  },
);

const add = (tag, properties, parent = document.body) =>
  parent.appendChild(Object.assign(document.createElement(tag), properties));
const tagsOf = (picker) => picker.shadowRoot.querySelectorAll('[part~=tag]');

/** Fills a grid with cells, each showing the next of the first ten options. */
function cells(count, options, tag, propertiesOf) {
  const grid = add('div', { style: 'display:grid;grid-template-columns:repeat(10,1fr)' });
  return {
    run() {
      for (let index = 0; index < count; index++) add(tag, propertiesOf(options[index % 10]), grid);
    },
    isDone: () => grid.lastChild.shadowRoot.textContent === options[9].label,
  };
}

const labelsOn = (options) => cells(5000, options, 'enum-label', ({ value }) => ({ options, boundKey: value }));

async function readCsv(read) {
  const bytes = await (await fetch('/cities.csv')).arrayBuffer();
  let rows;
  return { run: () => (rows = read(bytes)), isDone: () => rows.length === 34_032 };
}

window.tasks = {
  'enum-label'(options) {
    defineEnum('Cell', options);
    return cells(10_000, options, 'enum-label', ({ value }) => ({ enumName: 'Cell', boundKey: value }));
  },
  'a bare Lit element': (options) => cells(10_000, options, 'bare-label', ({ label }) => ({ text: label })),
  '10,000 rows': labelsOn,
  '10 rows': (options) => labelsOn(options.slice(0, 10)),

  async 'one toggle'(options) {
    const boundKey = options.map(({ value }) => value);
    const picker = add('enum-picker', { options, name: 'city', multiple: true, boundKey });
    await picker.updateComplete;
    return {
      run: () => tagsOf(picker)[0].querySelector('button').click(),
      isDone: () => tagsOf(picker)[0].textContent.trim() === options[1].label,
    };
  },
  'mounting the list'(options) {
    let picker;
    return {
      run: () => (picker = add('enum-picker', { options, name: 'city', multiple: true, boundKey: [options[1].value] })),
      isDone: () => tagsOf(picker).length === 1,
    };
  },

  readOptions: () =>
    readCsv((bytes) => readOptions(bytes, { keyField: 'geonameid', descriptionField: 'country' }).options),
  'd3-dsv': () => readCsv((bytes) => csvParse(new TextDecoder().decode(bytes))),
};
