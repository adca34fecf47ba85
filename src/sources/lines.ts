/** The number of the line that a position is on, from 1. It keeps no line, since there may be millions. */
export function lineAt(text: string, position: number): number {
  const ends = text.slice(0, position).matchAll(/\r\n?|\n/g);
  let line = 1;
  while (!ends.next().done) line++;
  return line;
}
