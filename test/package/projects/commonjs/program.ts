import { createConverter, EnumError, type Converter } from 'enum-picker/core';
import { createPicker, type PickerState } from 'enum-picker/headless';
import { readOptions } from 'enum-picker/sources';

export const status: Converter<8 | 23> = createConverter({ Active: 8, OnLeave: 23 } as const);
// @ts-expect-error no such key
status.toLabel(9);

const state: PickerState = createPicker({ options: readOptions('id,name\n8,Active'), boundKey: 8 }).getState();

export function describe(): string {
  try {
    return `${status.parse('retired')}`;
  } catch (error) {
    const refusal: EnumError | undefined = error instanceof EnumError ? error : undefined;
    return `${state.inputText} ${refusal?.code}`;
  }
}
