/** The slots, the app's own search and a dependent list, as each framework writes them. */
import assert from 'node:assert/strict';
import { afterEach, before, describe, it } from 'node:test';
import { openApp, settle } from '../../hosts/app.js';
import { until } from '../../support/lists.js';
import { pick } from '../../support/page.js';

const SHARED = `
  window.heard = [];
  const CITIES = [{ key: 1, label: 'Oslo', country: 'NO' }, { key: 2, label: 'Turku', country: 'FI' }];
  const search = (query) =>
    new Promise((done) => setTimeout(done, 80, CITIES.filter(({ country }) => country.startsWith(query.toUpperCase()))));`;

const APPS = {
  React: `
    import { StrictMode, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    import { EnumPicker } from 'enum-picker/react';
    function App() {
      const [results, setResults] = useState(CITIES);
      const [loading, setLoading] = useState(false);
      const [country, setCountry] = useState('NO');
      const [city, setCity] = useState(1);
      const onQuery = (query) => (setLoading(true), search(query).then((rows) => (setResults(rows), setLoading(false))));
      return <>
        <EnumPicker id="found" manualSearch searchPosition="popup" options={results} optionsLoading={loading}
          onQueryChange={onQuery} onChange={(key) => heard.push(key)}>
          <label slot="footer"><input type="checkbox" /> Nearby</label>
        </EnumPicker>
        <EnumPicker><select id="country" value={country} onChange={(event) => setCountry(event.target.value)}>
          <option>NO</option><option>FI</option></select></EnumPicker>
        <EnumPicker id="city" dependsOn="country" dependsOnField="country" options={CITIES} boundKey={city} onChange={setCity} />
        <output>{String(city)}</output>
      </>;
    }
    createRoot(document.querySelector('main')).render(<StrictMode><App /></StrictMode>);`,

  Vue: `
    import { createApp, h, ref } from 'vue';
    import { EnumPicker } from 'enum-picker/vue';
    const [results, loading, country, city] = [ref(CITIES), ref(false), ref('NO'), ref(1)];
    const model = (key) => ({ modelValue: key.value, 'onUpdate:modelValue': (next) => (key.value = next) });
    async function onQueryChange({ detail }) {
      loading.value = true;
      results.value = await search(detail);
      loading.value = false;
    }
    createApp(() => [
      h(EnumPicker, { id: 'found', manualSearch: true, searchPosition: 'popup', options: results.value,
        optionsLoading: loading.value, onQueryChange, onChange: (event) => heard.push(event.detail) },
        { footer: () => [h('label', [h('input', { type: 'checkbox' }), 'Nearby'])] }),
      h(EnumPicker, { id: 'country', options: 'NO, FI', ...model(country) }),
      h(EnumPicker, { id: 'city', dependsOn: 'country', dependsOnField: 'country', options: CITIES, ...model(city) }),
      h('output', String(city.value)),
    ]).mount('main');`,

  Angular: `
    import '@angular/compiler';
    import { Component, signal } from '@angular/core';
    import { FormsModule } from '@angular/forms';
    import { bootstrapApplication } from '@angular/platform-browser';
    import { EnumPickerDirective } from 'enum-picker/angular';
    bootstrapApplication(Component({
      selector: 'main',
      imports: [EnumPickerDirective, FormsModule],
      template: \`
        <enum-picker id="found" manualSearch searchPosition="popup" [options]="results()" [optionsLoading]="loading()"
          (query-change)="onQuery($event.detail)" ngModel (ngModelChange)="heard.push($event)">
          <label slot="footer"><input type="checkbox" /> Nearby</label>
        </enum-picker>
        <enum-picker id="country" options="NO, FI" [(ngModel)]="country" />
        <enum-picker id="city" dependsOn="country" dependsOnField="country" [options]="cities" [(ngModel)]="city" />
        <output>{{ city() ?? 'null' }}</output>\`,
    })(class {
      results = signal(CITIES);
      loading = signal(false);
      country = signal('NO');
      city = signal(1);
      cities = CITIES;
      heard = heard;
      async onQuery(query) {
        this.loading.set(true);
        this.results.set(await search(query));
        this.loading.set(false);
      }
    }));`,
};

for (const [framework, app] of Object.entries(APPS)) {
  describe(`A picker that ${framework} fits to an app`, () => {
    let page;
    before(async () => {
      page = await openApp(SHARED + app, '<main></main>');
      await page.waitForSelector('#city >>> ::-p-text(Oslo)');
    });
    afterEach(() => assert.deepEqual(page.problems, []));

    it("holds an early Enter for the app's results", async () => {
      await page.focus('#found');
      await page.keyboard.type('fi\n');
      await until(() => page.evaluate('heard.length'));
      assert.deepEqual(await page.evaluate('heard'), [2]);
    });

    it('has a field in its footer, whose changes are not taken for its own', async () => {
      for (const key of ['Enter', 'Tab', 'Space']) await page.keyboard.press(key);
      await settle(page);
      assert.deepEqual(
        [await page.$eval('input', ({ checked }) => checked), await page.evaluate('heard')],
        [true, [2]],
      );
      await page.keyboard.press('Escape');
    });

    it("tells the app that the user's change of the parent has cleared the key", async () => {
      const shownCity = () => settle(page).then(() => page.$eval('output', ({ textContent }) => textContent));
      await pick(page, 'enum-picker:nth-of-type(2)', 'FI');
      assert.equal(await shownCity(), 'null');
      await pick(page, '#city', 'Turku');
      assert.equal(await shownCity(), '2');
    });
  });
}
