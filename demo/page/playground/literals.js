/** Writes data as source code in which it can only be data. */

/** What could end a string or a `<script>`, or cannot be seen. */
const UNSAFE = /['\\<\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const SHORT_ESCAPES = { "'": "\\'", '\\': '\\\\', '\n': '\\n', '\t': '\\t' };

const escape = (sign) => SHORT_ESCAPES[sign] ?? `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;

const givenEntries = (row) => Object.entries(row).filter(([, value]) => value !== undefined);

/** JavaScript for a key, an array, or a row whose names are ours. */
export function toJs(value) {
  if (typeof value === 'string') return `'${value.replace(UNSAFE, escape)}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(toJs).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = givenEntries(value).map(([name, field]) => `${name}: ${toJs(field)}`);
  return `{ ${fields.join(', ')} }`;
}

/** JSON for a flat row, with all the digits of a bigint. */
export function toJson(row) {
  const fields = givenEntries(row).map(
    ([name, field]) => `"${name}": ${typeof field === 'bigint' ? field : JSON.stringify(field)}`,
  );
  return `{ ${fields.join(', ')} }`;
}

/** Whether text means the same between double quotes in HTML, JSX and the templates of Vue and Angular. */
export const isPlain = (text) => /^[\p{L}\p{M}\p{N} _.,:;!?…#%~/()'+-]*$/u.test(text);
