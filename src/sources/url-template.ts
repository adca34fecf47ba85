import type { Key } from '../core/types.js';

/** OData forbids an empty one. */
const ODATA_SEARCH = /(?<=[?&])\$search=\{query\}&|[?&]\$search=\{query\}$/;

const encode = (text: Key): string => encodeURIComponent(String(text).replace(/\p{Surrogate}/gu, '\ufffd'));

/** The URL with its values in, or nothing if a value would change its path: no encoding hides an empty, `.` or `..` step. */
export function fill(template: string, values: Record<string, Key | Key[]>): string | undefined {
  const needed = values.query === '' ? template.replace(ODATA_SEARCH, '') : template;
  const url = needed.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? [values[name]!].flat().map(encode).join() : whole,
  );
  const [before, after] = [template, url].map(
    (text) => text.split('?')[0]!.match(/(^|\/)\.\.?(?=\/|$)|\/(?=\/)|^\//g)?.length,
  );
  return before === after ? url : undefined;
}
