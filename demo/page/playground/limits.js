/** Reading holds up the page, so the playground takes less than the library does, and least of what is slow to read. */
const MEGABYTES = { yaml: 2, enum: 0.5 };
const MOST_MEGABYTES = 8;

/** The error for a source that is too large, if it is. Its format may not be known yet. */
export function sizeError(size, name = 'The text', format) {
  const most = MEGABYTES[format] ?? MOST_MEGABYTES;
  if (size <= most * 2 ** 20) return undefined;
  return new Error(`${name} is over ${most} MB, the most of its kind that the playground reads. Try a part of it.`);
}
