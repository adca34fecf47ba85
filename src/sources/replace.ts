/** So many pieces are joined at a time, since each takes more room than its text. */
const BATCH = 10_000;

/**
 * Replaces the matches for which `replacement` returns text. It may make a match longer, by moving the pattern's
 * `lastIndex`. `String.replace` would first collect every match, which for a large file is more than a heap holds.
 */
export function replaceSome(
  text: string,
  pattern: RegExp,
  replacement: (match: RegExpExecArray) => string | false,
): string {
  const pieces: string[] = [];
  let result = '';
  let copied = 0;
  for (let match; (match = pattern.exec(text));) {
    const replaced = replacement(match);
    if (!replaced) continue;
    if (pieces.push(text.slice(copied, match.index), replaced) > BATCH) result += pieces.splice(0).join('');
    copied = pattern.lastIndex;
  }
  return result + pieces.join('') + text.slice(copied);
}
