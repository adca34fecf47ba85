import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createConverter } from 'enum-picker/core';
import i18next from 'i18next';

it('takes the first label of the chain', () => {
  const label = (row, de, translateLabel) =>
    createConverter([{ key: 1, value: 'OnLeave', labelKey: 'away', ...row }], {
      enumName: 'Status',
      locale: 'de-AT',
      humanize: !row.label,
      translations: { de },
      translateLabel,
    }).toLabel(1);
  const table = { away: 'by key', Status_OnLeave: 'by enum', OnLeave: 'by member' };
  assert.equal(
    label({ label: { de: 'by map' } }, table, (_, locale) => locale),
    'de-AT',
  );
  assert.equal(
    label({ label: { de: 'by map' } }, table, () => undefined),
    'by map',
  );
  assert.equal(label({ label: { fr: 'French' } }, table), 'by key');
  assert.equal(label({ labelKey: null }, table), 'by enum');
  assert.equal(label({}, { OnLeave: 'by member' }), 'by member');
  assert.equal(label({ label: 'given' }, {}), 'given');
  assert.equal(label({}, {}), 'On Leave');
});

it('prefers the closest locale, and English from a map that lacks it', () => {
  const month = createConverter([{ key: 1, label: { de: 'Januar', en: 'January', 'de-AT': 'Jänner' } }]);
  assert.deepEqual(
    ['de_at', 'de-CH', 'den', undefined].map((locale) => month.with({ locale }).toLabel(1)),
    ['Jänner', 'Januar', 'January', 'January'],
  );
});

it("parses the locale's labels and the untranslated ones", () => {
  const converter = createConverter(
    { OnLeave: 1 },
    { locale: 'de', translations: { de: { OnLeave: 'Beurlaubt' }, fr: { OnLeave: 'En congé' } } },
  );
  assert.deepEqual(
    ['beurlaubt', 'On Leave', 'En congé'].map((text) => converter.tryParse(text)),
    [1, 1, undefined],
  );
});

it('sorts by the locale, and survives a malformed one', () => {
  const sorted = (locale) => createConverter(['z', 'ä'], { sort: 'label', locale }).keys();
  assert.deepEqual(
    [sorted('de'), sorted('sv'), sorted('not a locale')],
    [
      ['ä', 'z'],
      ['z', 'ä'],
      ['ä', 'z'],
    ],
  );
});

it('falls back, and keeps the error, when translateLabel throws', () => {
  const converter = createConverter({ OnLeave: 1 }, { translateLabel: () => assert.fail('no catalogue') });
  assert.deepEqual(
    [converter.toLabel(1), converter.error.code, converter.error.message],
    ['On Leave', 'callback-failed', 'no catalogue'],
  );
});

it('takes its labels from i18next', async () => {
  await i18next.init({ lng: 'en', resources: { de: { translation: { status: { OnLeave: 'Beurlaubt' } } } } });
  const status = createConverter(
    { Active: 8, OnLeave: 23 },
    {
      translateLabel: (option, locale) =>
        i18next.t(`status.${option.value}`, { lng: locale, defaultValue: option.label }),
    },
  );
  assert.deepEqual(status.with({ locale: 'de-AT' }).labels(), ['Active', 'Beurlaubt']);
});

it("finds a locale's translations under its other names", () => {
  const found = (locale, ...tags) =>
    createConverter([{ key: 1, label: Object.fromEntries(['en', ...tags].map((tag) => [tag, tag])) }], {
      locale,
    }).toLabel(1);
  for (const [expected, locale, ...tags] of [
    ['zh-Hant', 'zh-TW', 'zh', 'zh-Hant'],
    ['zh-Hant', 'zh_hk', 'zh', 'zh-Hant', 'zh-TW'],
    ['zh-TW', 'zh-TW', 'zh', 'zh-Hant', 'zh-TW'],
    ['zh-TW', 'zh-Hant-TW', 'zh', 'zh-TW'],
    ['zh-Hans', 'zh-CN', 'zh-Hant', 'zh-Hans'],
    ['zh', 'zh', 'zh-Hans', 'zh'],
    ['nb', 'no', 'nb'],
    ['no', 'nb-NO', 'no'],
    ['no', 'no', 'nb', 'no'],
    ['nb', 'nb', 'no', 'nb'],
    ['he', 'iw', 'he'],
    ['iw', 'he-IL', 'iw'],
    ['en', 'nod', 'nb'],
  ])
    assert.equal(found(locale, ...tags), expected, locale);
});
