const { defineEnum } = EnumPicker;

defineEnum(
  'Status',
  { None: 3, Active: 8, Inactive: 23, Pending: 29, Terminated: 47, EndOfList: 99 },
  {
    exclude: ['EndOfList'],
    translations: {
      de: { None: 'Ohne', Active: 'Aktiv', Inactive: 'Inaktiv', Pending: 'Ausstehend', Terminated: 'Beendet' },
      ar: { None: 'بلا', Active: 'نشط', Inactive: 'غير نشط', Pending: 'معلّق', Terminated: 'منتهٍ' },
    },
  },
);

defineEnum(
  'Permission',
  { None: 0, Read: 1, Write: 2, Execute: 4, All: 7 },
  {
    flags: true,
    translations: { de: { Read: 'Lesen', Write: 'Schreiben', Execute: 'Ausführen' } },
  },
);

const regionName = (code, locale) =>
  new Intl.DisplayNames(locale ?? 'en', { type: 'region', fallback: 'none' }).of(code);
const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const notCountries = ['EU', 'EZ', 'QO', 'UN', 'XA', 'XB', 'ZZ'];
const isCountry = (code) =>
  regionName(code) && new Intl.Locale(`und-${code}`).region === code && !notCountries.includes(code);

defineEnum('Country', letters.flatMap((first) => letters.map((second) => first + second)).filter(isCountry), {
  translateLabel: (option, locale) => regionName(option.key, locale),
  sort: 'label',
});

const product = document.querySelector('#product');
product.options = [
  { id: 11, name: 'Bikes', description: 'Road and mountain', margin: 0.32 },
  { id: 12, name: 'Components', description: 'Brakes, chains, wheels', margin: 0.41 },
  { id: 15, name: 'Clothing', description: 'Jerseys and gloves', margin: 0.55 },
];
for (const type of ['change', 'input', 'reset']) {
  product.form.addEventListener(type, () =>
    setTimeout(() => (document.querySelector('#record').value = JSON.stringify(product.selectedOption?.record) ?? '')),
  );
}
