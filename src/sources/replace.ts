/**
 * Replaces the matches for which `replacement` returns text. It may make a match longer, by moving the pattern's
 * `lastIndex`. `String.replace` would first collect every match, which for a large file is more than a heap holds.
 */
export function replaceSome(
  text: string,
  pattern: RegExp,
  replacement: (match: RegExpExecArray) => string | false,
): string {
  let result = '';
  let copied = 0;
  for (let match; (match = pattern.exec(text));) {
    const replaced = replacement(match);
    if (!replaced) continue;
    result += text.slice(copied, match.index) + replaced;
    copied = pattern.lastIndex;
  }
  return result + text.slice(copied);
}
