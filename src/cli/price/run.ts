import type { Readable } from "node:stream";
import { formatCount } from "../../core/format.js";
import { readHoldings } from "../../functions/holdings/list/read.js";
import { holdingColumns } from "../../functions/holdings/report.js";
import { readFlags, type TermFlags } from "./flags.js";
import { readSheet, STANDARD_INPUT, type ReadOptions } from "./input.js";
import { namingFlags, orStop, printable } from "./messages.js";
import { csvFormat, jsonFormat, writerTo, type OutputRow, type OutputStream } from "./output.js";
import { Progress } from "./progress.js";
import { pricedRows, problemOf } from "./rows.js";

export interface PriceOptions extends ReadOptions, TermFlags {
  readonly header: boolean;
  readonly json?: boolean;
}

export interface Streams {
  readonly stdin: Readable;
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
}

const BATCH_ROWS = 100;

/** Prices a file as BONDBOOK prices a range. Gives the number of rows with a problem. */
export async function priceFile(
  file: string,
  options: PriceOptions,
  { stdin, stdout, stderr }: Streams,
): Promise<number> {
  const { settlement, terms } = readFlags(options);
  const [write, writeError] = [writerTo(stdout), writerTo(stderr)];
  const progress = new Progress(stderr);
  const say = async (messages: readonly string[]) => {
    if (messages.length === 0) return;
    progress.clear();
    await writeError(messages.map((message) => `${printable(message)}\n`).join(""));
  };
  try {
    const sheet = await readSheet(file, options, stdin, progress);
    const table = orStop(readHoldings(sheet.grid, file === STANDARD_INPUT ? "the input" : file, terms));
    const priced = pricedRows(sheet, table, settlement, terms);
    const columns = holdingColumns(terms.detail);
    const format = options.json ? jsonFormat(columns) : csvFormat(columns, options.header);
    await say(priced.length === 0 ? [...sheet.notes, "there are no holdings under the headings"] : sheet.notes);
    let [problems, holdings] = [0, 0];
    let open = await write(format.start);
    for (let start = 0; open && start < priced.length; start += BATCH_ROWS) {
      const rows: OutputRow[] = [];
      for (let row = start; row < Math.min(start + BATCH_ROWS, priced.length); row++) rows.push(priced.at(row));
      const messages: string[] = [];
      for (const { line, cells } of rows) {
        if (line === undefined) continue;
        holdings++;
        if (problemOf(cells)) messages.push(`line ${line}: ${problemOf(cells)}`);
      }
      if (stdout.isTTY) progress.clear();
      open = await write(format.rows(rows));
      problems += messages.length;
      await say(messages);
      progress.show("pricing", start / priced.length);
    }
    if (open && (await write(format.end))) {
      const total = problems > 0 ? [`problems in ${formatCount(problems)} of ${formatCount(holdings)} rows`] : [];
      await say([...priced.notes.summary().map(namingFlags), ...total]);
    }
    return problems;
  } finally {
    progress.clear();
  }
}
