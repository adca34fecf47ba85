/**
 * Replaces the matches for which `replacement` returns text. `String.replace` would first collect every match,
 * which for a large file is more than a heap holds.
 */
export function replaceSome(
  text: string,
  pattern: RegExp,
  replacement: (match: RegExpExecArray) => string | false,
): string {
  let result = '';
  let copied = 0;
  for (const match of text.matchAll(pattern)) {
    const replaced = replacement(match);
    if (!replaced) continue;
    result += text.slice(copied, match.index) + replaced;
    copied = match.index + match[0].length;
  }
  return result + text.slice(copied);
}
