import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { it } from 'node:test';
import 'enum-picker/locales';
import { registry } from '../../../dist/core/registry.js';
import { ENGLISH } from '../../../dist/elements/language/english.js';
import { createMessageFormatter } from '../../../dist/elements/language/messages.js';

const languages = Object.values(registry().languages);
const COUNTS = Array.from({ length: 1001 }, (_, count) => count);
const placeholders = (text) => text.match(/[{}]\w*}?/g) ?? [];

it('has every file of src/locales, under its own tag', () => {
  const files = readdirSync('src/locales').map((file) => file.replace('.ts', ''));
  assert.deepEqual([...languages.map(({ tag }) => tag), 'index'].sort(), files.sort());
  assert.ok(languages.length >= 35);
});

for (const { tag, words } of [ENGLISH, ...languages]) {
  it(`${tag} has every message, with its {word} and each plural form`, () => {
    assert.deepEqual(Object.keys(words), Object.keys(ENGLISH.words));
    assert.deepEqual(Intl.PluralRules.supportedLocalesOf(tag), [tag]);
    const rules = new Intl.PluralRules(tag);
    const categories = COUNTS.map((count) => rules.select(count));

    for (const [name, message] of Object.entries(words)) {
      const english = ENGLISH.words[name].other ?? ENGLISH.words[name];
      const forms = typeof message === 'string' ? { any: message } : message;
      for (const category of forms.any ? [] : new Set(categories))
        assert.ok(forms[category], `${name} lacks the form "${category}"`);
      for (const [category, text] of Object.entries(forms)) {
        assert.ok(['any', ...rules.resolvedOptions().pluralCategories].includes(category), `${name}.${category}`);
        assert.ok(text.trim() && (tag === 'en' || text !== english), `${name} is not translated`);
        // A form for one number alone may spell it out, as Arabic and Hebrew do.
        const spelledOut = categories.filter((other) => other === category).length === 1 && !placeholders(text).length;
        if (!spelledOut) assert.deepEqual(placeholders(text), placeholders(english), `${name}.${category}`);
      }
    }
  });
}

for (const [locale, counts, expected] of [
  ['de', [1, 12_000], ['1 Ergebnis', '12.000 Ergebnisse']],
  ['ru', [1, 3, 11, 21], ['1 результат', '3 результата', '11 результатов', '21 результат']],
  ['pl', [1, 22, 25], ['1 wynik', '22 wyniki', '25 wyników']],
  ['ar-EG', [1, 2, 3, 11], ['نتيجة واحدة', 'نتيجتان', '٣ نتائج', '١١ نتيجة']],
  ['fr', [0, 2, 1e6], ['0 résultat', '2 résultats', '1\u202f000\u202f000 de résultats']],
  ['hi', [100_000], ['1,00,000 परिणाम']],
]) {
  it(`counts in ${locale}`, () => {
    assert.deepEqual(
      counts.map((count) => createMessageFormatter(null, locale)('results', count)),
      expected,
    );
  });
}

for (const [tag, locales] of Object.entries({
  de: ['de-AT', 'DE_ch', 'de-u-co-phonebk'],
  nb: ['no', 'no-NO', 'nb-NO'],
  he: ['iw', 'iw-IL'],
  pt: ['pt', 'pt-BR'],
  'pt-PT': ['pt-PT'],
  sr: ['sr-RS', 'sr-Cyrl'],
  'sr-Latn': ['sr-Latn-RS'],
  zh: ['zh', 'zh-CN', 'zh-SG', 'zh-Hans', 'zh-Hans-HK'],
  'zh-Hant': ['zh-TW', 'zh-HK', 'zh_MO', 'zh-Hant-CN'],
})) {
  it(`speaks ${tag} for ${locales.join(', ')}`, () => {
    const { loading } = registry().languages[tag].words;
    for (const locale of locales) assert.equal(createMessageFormatter(null, locale)('loading'), loading, locale);
  });
}

it('speaks English for a malformed or unknown lang', () => {
  for (const locale of ['', ' ', 'xx', 'not a locale', '{{ lang }}', 'deutsch', '-', '__proto__', 'x-klingon'])
    assert.equal(createMessageFormatter(null, locale)('results', 12_000), '12,000 results', locale);
});
