import { dsvFormat } from 'd3-dsv';

export const filled = (row: string[]): number => row.filter(Boolean).length;

/** Drops the spaces around quoted cells, and reports a quote that is not closed where its cell ends. */
function tidyQuotes(text: string, delimiter: string, broken: (position: number) => void): string {
  const edge = `[${delimiter}\r\n]`;
  // A cell's first quote or space is matched before what precedes it, which is several times faster.
  const quotedCell = new RegExp(
    `(?:"(?<=(?:^|${edge}).)| (?<=(?:^|${edge}).) *")([^"]*(?:""[^"]*)*)(" *(?=${edge}|$))?`,
    'g',
  );
  let tidied = '';
  let copied = 0;
  for (const { 0: whole, 1: cell, 2: closed, index } of text.matchAll(quotedCell)) {
    if (!closed) broken(index);
    if (whole[0] === '"' && closed === '"') continue;
    tidied += `${text.slice(copied, index)}"${cell}"`;
    copied = index + whole.length;
  }
  return tidied + text.slice(copied);
}

/** Calls `visit` with each row, its cells trimmed. Nothing is kept. */
export function forEachRow(
  text: string,
  delimiter: string,
  broken: (position: number) => void,
  visit: (row: string[]) => void,
): void {
  dsvFormat(delimiter).parseRows(tidyQuotes(text, delimiter, broken), (row) => {
    for (let index = 0; index < row.length; index++) row[index] = row[index]!.trim();
    visit(row);
    return null;
  });
}
