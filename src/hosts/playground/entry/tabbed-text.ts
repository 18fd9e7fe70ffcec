// The clipboard's form of a range: tabs between cells, and quotes round a cell that holds a tab or a line break.

/** A quote that does not close at the cell's end is only a character, as in 5" pipe. */
const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\r\n]|$)|([^\t\r\n]*))(\t|\r\n?|\n|$)/y;

export function splitTabbed(text: string): string[][] {
  const body = text.replace(/(\r\n?|\n)$/, "");
  const rows: string[][] = [];
  let cells: string[] = [];
  CELL.lastIndex = 0;
  for (;;) {
    const [, quoted, plain = "", end = ""] = CELL.exec(body) ?? [];
    cells.push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === "\t") continue;
    rows.push(cells);
    if (end === "") return rows;
    cells = [];
  }
}
