import { isKey } from './keys.js';
import type { EnumOption } from './types.js';

/** The value as text; the key, where the value is a payload that has none. */
export const nameOf = ({ key, value }: Pick<EnumOption, 'key' | 'value'>): string => String(isKey(value) ? value : key);

export const isPickable = (option: EnumOption | undefined): boolean => !!option && !option.hidden && !option.disabled;
