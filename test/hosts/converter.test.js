import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { initTRPC } from '@trpc/server';
import { createConverter } from '../../dist/core/index.js';
import { until } from '../support/lists.js';
import { openApp } from './app.js';

const STATUS = [
  { Pending: 29, Retired: 5, Active: 8, OnLeave: 23 },
  { exclude: ['Retired'], labelCase: 'sentence' },
];

it('is the input of a tRPC procedure, which takes a key and refuses a label and a retired key', async () => {
  const status = createConverter(...STATUS);
  const { router, procedure } = initTRPC.create();
  const saved = [];
  const save = procedure.input(status.schema).mutation(({ input }) => saved.push(input));
  const caller = router({ save }).createCaller({});

  for (const key of [23, '8']) await caller.save(key);
  for (const input of ['On leave', 'OnLeave', 5]) {
    await assert.rejects(caller.save(input), { code: 'BAD_REQUEST', message: /no selectable option/ });
  }
  assert.deepEqual(saved, [23, 8]);
});

// AG Grid takes no `{ value, label }` items: its select wants bare values, and its filter a predicate for each choice.
const GRID = `
  import { AllCommunityModule, createGrid, ModuleRegistry } from 'ag-grid-community';
  import { createConverter } from 'enum-picker/core';
  ModuleRegistry.registerModules([AllCommunityModule]);
  const status = createConverter(...${JSON.stringify(STATUS)});
  const items = status.toSelectItems();

  window.rows = [8, 77, 23, 5, 29].map((status) => ({ status }));
  createGrid(document.querySelector('#root'), {
    rowData: rows,
    animateRows: false,
    ensureDomOrder: true,
    columnDefs: [{
      field: 'status',
      comparator: status.compare,
      valueFormatter: ({ value }) => status.toLabel(value),
      editable: true,
      cellEditor: 'agSelectCellEditor',
      cellEditorParams: { values: items.map(({ value }) => value) },
      filter: true,
      filterParams: {
        maxNumConditions: 1,
        filterOptions: ['empty', ...items.map(({ value, label }) => ({
          displayKey: String(value),
          displayName: label,
          numberOfInputs: 0,
          predicate: (_, key) => key === value,
        }))],
      },
    }],
  });`;

let page;
before(async () => (page = await openApp(GRID, '<div id="root" style="height:400px"></div>')));

const textsOf = (selector) => page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent.trim()));

async function shows(selector, texts) {
  await until(async () => `${await textsOf(selector)}` === `${texts}`).catch(() => {});
  assert.deepEqual(await textsOf(selector), texts);
}

it("sorts an AG Grid's column as the list is ordered, with an unknown key last", async () => {
  await page.locator('.ag-header-cell-text').click();
  await shows('.ag-cell', ['Pending', 'Retired', 'Active', 'On leave', '77']);
});

it("fills an AG Grid's select, which then stores the typed key", async () => {
  await page.click('[row-id="0"] .ag-cell');
  await page.keyboard.press('Enter');
  await shows('.ag-select-list-item', ['Pending', 'Active', 'On leave']);
  await page.click('.ag-select-list-item');
  await until(() => page.evaluate('rows[0].status === 29'));
});

it("fills an AG Grid's filter", async () => {
  await page.click('.ag-header-cell-filter-button');
  await page.locator('.ag-filter-select').click();
  await page.locator('.ag-select-list-item:last-child').click();
  await shows('.ag-cell', ['On leave']);
  assert.deepEqual(page.problems, []);
});
