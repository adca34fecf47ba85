import { createConverter, defineEnum, fromEnum, type Converter, type Key } from 'enum-picker/core';
import { createPicker } from 'enum-picker/headless';
import { urlLoader } from 'enum-picker/sources';
import { exactly } from './exactly.js';

enum Status {
  Active = 8,
  OnLeave = 23,
}
enum Colour {
  Red = 'red',
  Blue = 'blue',
}

const status = createConverter(Status, { members: { OnLeave: 'Away', 8: { aliases: ['On'] } }, exclude: ['Active'] });
exactly<Status>()(status.parse('8'));
exactly<'Active' | 'OnLeave'>()(status.toValue(Status.Active));
exactly<Colour[]>()(fromEnum(Colour).keys());
exactly<Status[]>()(defineEnum('Status', Status).keys());
exactly<Status[]>()(createConverter(status).keys());
exactly<('Active' | 'OnLeave')[]>()(createConverter(Status, { keyField: 'value' }).keys());
exactly<('S' | 'M')[]>()(createConverter(['S', 'M']).keys());
exactly<('DE' | 'AT')[]>()(createConverter({ DE: 'Germany', AT: 'Austria' }).keys());
exactly<(1 | 2)[]>()(
  createConverter([
    [1, 'a'],
    [2, 'b'],
  ]).keys(),
);
exactly<number[]>()(createConverter(new Map<number, string>()).keys());
exactly<number[]>()(createConverter(['004'], { keyType: 'number' }).keys());
exactly<number>()(createConverter({ Read: 1, Write: 2 }, { flags: true }).combine([1, 2]));
exactly<Key[]>()(createConverter(JSON.parse('[]')).keys());
exactly<'Active' | 'OnLeave' | null>()(createConverter(Status, { defaultValue: null }).toValue(8));

const rows = [
  { key: 1, value: 'One' },
  { key: 2, value: 'Two' },
] as const;
const numbers = createConverter(rows);
exactly<(1 | 2)[]>()(numbers.keys());
declare const products: { Id: number; sku: string; name: string }[];
exactly<number[]>()(createConverter(products, { labelField: (row) => row.name }).keys());
exactly<string[]>()(createConverter(products, { keyField: 'sku' }).keys());
exactly<string[]>()(createConverter(products, { keyField: (row) => row.sku }).keys());

exactly<string[]>()(createConverter(products, { valueField: 'sku' }).keys());
exactly<Key[]>()(status.with({ keyField: 'value' }).keys());
exactly<Status[]>()(status.with({ locale: 'de' }).keys());
// @ts-expect-error a string enum in a picker
createPicker({ options: Colour });

type Product = (typeof products)[number];
let catalogue = createConverter(products);
exactly<Product | undefined>()(catalogue.recordOf(1));
exactly<Product | undefined>()(catalogue.with({ sort: 'label' }).recordOf(1));
exactly<Product | undefined>()(createConverter(catalogue).recordOf(1));
exactly<undefined>()(status.recordOf(8));
catalogue = createConverter([] as { id: number; title: string }[]);
export const loose: Converter<number, number> = catalogue;
catalogue = loose;
exactly<number[]>()(catalogue.keys().sort(catalogue.compare));
exactly<Status>()(status.validate('8'));
exactly<Status>()(status.toSelectItems()[0]!.value);
exactly<Status>()(status.schema['~standard'].types!.output);
createConverter(products, { iconField: (row) => row.sku, labelCase: 'sentence', members: { 1: { color: 'red' } } });

declare const input: unknown;
if (numbers.has(input)) exactly<1 | 2>()(input);
export const anyConverter: Converter = status;
status.with({ members: { Active: 'Working' } });

// @ts-expect-error a wrong key
numbers.toLabel(3);
// @ts-expect-error a wrong key of an enum
status.toValue(77);
// @ts-expect-error a misspelt name
createConverter(Status, { members: { OnLeav: 'Away' } });
// @ts-expect-error a misspelt name in an override
status.with({ members: { OnLeav: 'Away' } });
// @ts-expect-error a misspelt name in a list
fromEnum(Colour, { exclude: ['Rde'] });
// @ts-expect-error a string enum without fromEnum
createConverter(Colour);
// @ts-expect-error the same, when it is named
defineEnum('Colour', Colour);

const picker = createPicker({ options: rows, onChange: (key) => exactly<1 | 2 | (1 | 2)[] | null>()(key) });
// @ts-expect-error a wrong key
picker.select(3);
createPicker({ options: Status, boundKey: Status.Active });
createPicker({ loader: urlLoader('/cities?q={query}') }).select('any');
