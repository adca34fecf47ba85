/** A value that opens with a bracket, and one that starts a block of text. */
const OPENS_BRACKET = /^[ -]*([^\s:-][^:]*: +)?([&!]\w+ +)?[[{]/;
const OPENS_TEXT = /[:-] +[|>][-+\d]* *(#|$)/;
/** A bracket, or a quoted text or a comment that may hold one. */
const TOKEN = /(?<![^\s[{,:])("[^"]*"|'[^']*')|(?<!\S)#.*|[[\]{}]/g;

function depthChange(line: string): number {
  let change = 0;
  for (const [token] of line.matchAll(TOKEN)) {
    if (token === '[' || token === '{') change++;
    if (token === ']' || token === '}') change--;
  }
  return change;
}

/**
 * YAML wants all the lines between two brackets, the closing one too, indented further than their name. Most parsers
 * do not, so files are written without that. This indents them, and keeps each line's number.
 */
export function indentBrackets(text: string, checkGrowth: (added: number) => void): string {
  let added = 0;
  let depth = 0;
  let padding = '';
  let textIndent = Infinity;
  return text.replace(/[^\r\n]+/g, (line) => {
    if (depth > 0) {
      depth += depthChange(line);
      checkGrowth((added += padding.length));
      return padding + line;
    }
    const indent = line.search(/\S/);
    if (indent < 0 || indent > textIndent || line[indent] === '#') return line;
    const nameIndent = line.search(/[^ -]|$/);
    const ownerIndent = line.includes(':') ? nameIndent : indent;
    textIndent = OPENS_TEXT.test(line) ? ownerIndent : Infinity;
    if (OPENS_BRACKET.test(line)) depth = depthChange(line);
    padding = ' '.repeat(depth > 0 ? nameIndent + 1 : 0);
    return line;
  });
}
