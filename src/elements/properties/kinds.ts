/** One row of a table in `tables.ts`. */
export interface Property<Type = unknown, Kind = 'flag' | 'text' | 'count' | 'value' | 'callback' | 'accessor'> {
  readonly kind: Kind;
  /** Never set: it only carries the type. */
  readonly type?: [Type];
}

export type PropertyTable = Record<string, Property>;

/** Lives in its attribute, and is true while that is there. */
export const flag = (): Property<boolean, 'flag'> => ({ kind: 'flag' });

/** Lives in its attribute, as on native controls. */
export const text = <Type extends string = string>(): Property<Type, 'text'> => ({ kind: 'text' });

/** Lives in its attribute, and is `null` unless that is a whole number of zero or more. */
export const count = (): Property<number | null, 'count'> => ({ kind: 'count' });

/** Holds anything. Its attribute sets it. */
export const value = <Type>(): Property<Type | null | undefined, 'value'> => ({ kind: 'value' });

/** Holds anything, and has no attribute. */
export const callback = <Type>(): Property<Type | null | undefined, 'callback'> => ({ kind: 'callback' });

/** The class has an accessor of its own, which the attribute calls. */
export const accessor = <Type>(): Property<Type, 'accessor'> => ({ kind: 'accessor' });

/** What may be assigned to each property of a table. */
export type Assignable<Table extends PropertyTable> = { [Name in keyof Table]: NonNullable<Table[Name]['type']>[0] };

/** The members that a table adds to its class. */
export type Members<Table extends PropertyTable> = {
  [Name in keyof Table as Table[Name]['kind'] extends 'accessor' ? never : Name]: NonNullable<Table[Name]['type']>[0];
};

export const attributeFor = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

export const attributesOf = (table: PropertyTable): string[] =>
  Object.keys(table)
    .filter((name) => table[name]!.kind !== 'callback')
    .map(attributeFor);
