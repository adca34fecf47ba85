import assert from 'node:assert/strict';
import { it } from 'node:test';
import { until } from '../support/lists.js';
import { pick } from '../support/page.js';
import { openApp, settle } from './app.js';

const GRID = `
  import { AllCommunityModule, createGrid, ModuleRegistry } from 'ag-grid-community';
  import { createConverter } from 'enum-picker';
  ModuleRegistry.registerModules([AllCommunityModule]);
  const status = createConverter({ Pending: 29, Active: 8, OnLeave: 23 });

  class PickerEditor {
    init({ value, options }) {
      this.picker = Object.assign(document.createElement('enum-picker'), { options, boundKey: value });
      this.picker.style.width = '100%';
    }
    getGui = () => this.picker;
    afterGuiAttached = () => this.picker.showPicker();
    getValue = () => this.picker.boundKey;
  }

  window.rows = [{ status: 8 }, { status: 77 }, { status: 29 }, { status: 23 }];
  window.grid = createGrid(document.querySelector('#root'), {
    rowData: rows,
    stopEditingWhenCellsLoseFocus: true,
    columnDefs: [{
      field: 'status',
      editable: true,
      cellEditor: PickerEditor,
      cellEditorParams: { options: status },
      valueFormatter: ({ value }) => status.toLabel(value),
    }],
  });`;

const openGrid = () => openApp(GRID, '<div id="root" style="height:300px"></div><input>');

it('edits a cell: stays open, and commits at Enter, at Tab and on leaving', async () => {
  const page = await openGrid();
  const firstKey = () => page.evaluate('rows[0].status');
  async function edit() {
    await page.locator('[row-index="0"] .ag-cell').click({ count: 2 });
    await page.waitForSelector('enum-picker >>> [role=option]');
    await settle(page);
  }

  await edit();
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  assert.deepEqual([await firstKey(), await page.$('enum-picker')], [23, null]);

  await edit();
  for (const key of ['Home', 'Tab']) await page.keyboard.press(key);
  assert.equal(await firstKey(), 29);
  await page.click('body > input');

  await edit();
  await pick(page, 'enum-picker', 'Active');
  await page.click('enum-picker');
  await settle(page);
  assert.equal(await page.$eval('enum-picker', (picker) => picker.open), true);
  await page.click('body > input');
  await until(async () => (await firstKey()) === 8);

  await edit();
  await pick(page, 'enum-picker', 'Pending');
  await page.keyboard.press('Enter');
  assert.equal(await firstKey(), 29);
  assert.deepEqual(page.problems, []);
});
