/** A module that takes a converter from CommonJS code. */
import { createConverter, EnumError, type Converter } from 'enum-picker/core';
import { describe, status } from './program.js';

const shared: Converter<8 | 23> = status;
try {
  shared.parse('retired');
} catch (error) {
  console.log(describe(), createConverter(shared).toLabel(23), error instanceof EnumError);
}
