/** A guess is silent only when nothing else was plausible. The readers note what they saw, and it is judged here. */
import type { Converter } from '../../core/converter.js';
import { warn } from '../../core/error.js';
import type { Settings } from '../../core/types.js';
import type { Contents } from '../types.js';
import { keyField, labelField, pairOrder } from './fields.js';
import { keyedGroup, nestedRows, otherLists } from './lists.js';
import { morePages } from './pages.js';
import { bitmask, namelessMembers, otherEnum } from './schemas.js';
import { commentRow, header } from './tables.js';
import { encoding, yaml } from './text.js';

const DOUBTS = [
  encoding,
  yaml,
  header,
  commentRow,
  otherLists,
  nestedRows,
  keyedGroup,
  morePages,
  otherEnum,
  namelessMembers,
  bitmask,
  keyField,
  labelField,
  pairOrder,
];

/** Warns of each doubt about a list, once for all its pages and readings. It changes nothing in the list. */
export function reportDoubts(contents: Contents, converter: Converter, given: Settings): void {
  contents.reported ??= new Set();
  const { reported } = contents;
  for (const doubt of DOUBTS) {
    const complaint = !reported.has(doubt) && doubt(contents, converter, given);
    if (!complaint) continue;
    reported.add(doubt);
    warn(converter.settings, complaint);
  }
}
