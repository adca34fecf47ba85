import { expect, test } from '@playwright/test';

test.beforeEach(async ({ page }) => {
  const cities = Array.from({ length: 500 }, (_, index) => `Town ${index}`);
  await page.setContent(`
    <enum-picker id="status" label="Status" key-type="number" options="8=Active, 23=On leave"></enum-picker>
    <label for="city">City</label><enum-picker id="city" options="${cities}, Zürich" searchable></enum-picker>
    <enum-picker><select name="size"><option>S</option><option>M</option></select></enum-picker>`);
  await page.addScriptTag({ path: 'node_modules/enum-picker/dist/enum-picker.min.js' });
});

test('picks by role', async ({ page }) => {
  await page.getByRole('combobox', { name: 'Status' }).click();
  await page.getByRole('option', { name: 'On leave' }).click();
  await expect(page.getByRole('combobox', { name: 'Status' })).toHaveText('On leave');
  await expect(page.locator('#status')).toHaveJSProperty('boundKey', 23);
});

test('searches a long list', async ({ page }) => {
  await page.getByRole('combobox', { name: 'City' }).fill('zur');
  await page.getByRole('option', { name: 'Zürich' }).click();
  await expect(page.getByRole('combobox', { name: 'City' })).toHaveValue('Zürich');
});

test('sets a select that a picker wraps', async ({ page }) => {
  await page.locator('select[name=size]').selectOption('M');
  await expect(page.locator('enum-picker:has(select)')).toHaveJSProperty('boundKey', 'M');
});
