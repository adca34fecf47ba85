/** Common mistakes, which must not compile. enum-types.test.js reads what the compiler says of each. */
import { EnumPicker } from 'enum-picker/react';
import { z } from 'zod';

enum Status {
  Active = 'ACTIVE',
  OnLeave = 'ON_LEAVE',
}
const Size = z.enum(['S', 'M', 'L']);
declare const setStatus: (status: Status) => void;

export const wrongKey = <EnumPicker enumType={Size} boundKey="XL" />;
export const misspeltMember = <EnumPicker enumType={Status} memberSettings={{ OnLeav: 'Away' }} />;
export const oneKeyForSeveral = <EnumPicker enumType={Size} multiple boundKey="S" />;
export const handlerWithoutNull = <EnumPicker enumType={Status} clearable onChange={setStatus} />;
export const enumAsOptions = <EnumPicker options={Status} />;
