/** How much of a file is looked at to tell its format and layout. */
export const SAMPLE_LENGTH = 20_000;

/** An indented line, an item, a name with its colon, or a mark of the document. */
const YAML_LINE = /^([ %\]}]|---|[-?](\s|$)|.*:(\s|$))/;

/** A CSV header may start with a bracket too: `[id],[name]`. */
export const looksLikeJson = (text: string): boolean => /^\s*(\{|\/[/*]|\[(?![A-Za-z ]+\][,;\t]))/.test(text);

/** It starts as YAML does, and most lines follow suit. The others are then mistakes, unless they are a table's. */
export function looksLikeYaml(text: string): boolean {
  const lines =
    text
      .slice(0, SAMPLE_LENGTH)
      .match(/^[ \t]*[^\s#].*/gm)
      ?.slice(0, 99) ?? [];
  const others = lines.filter((line) => !YAML_LINE.test(line));
  return (
    others.length * 2 < lines.length &&
    YAML_LINE.test(lines[0]!.trim()) &&
    !others.some((line) => /\S[,;\t|]/.test(line))
  );
}
