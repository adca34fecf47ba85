export type { Converter, ParseSettings } from './converter.js';
export { createConverter, fromEnum } from './create.js';
export type { EnumType } from './enum-types.js';
export { EnumError, type EnumErrorCode } from './error.js';
export { humanize } from './humanize.js';
export type { KeyOf, ValueOf } from './inference.js';
export { defineEnum, getEnum } from './registry.js';
export type { Source } from './source.js';
export type { EnumOption, Field, Key, KeyType, LabelMap, MemberChoice, MemberSettings, Settings } from './types.js';
