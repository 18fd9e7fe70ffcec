import type { Day } from "../core/time/day.js";
import { heading } from "./parts/blocks.js";
import { bookBlocks, type Book } from "./parts/book.js";
import type { Layout } from "./starter.js";

interface List extends Pick<Book, "cut"> {
  /** Such as 'my export'!A1:AD3005. */
  readonly range: string;
  readonly rows: number;
  readonly settlement: Day;
  readonly ratesIn?: "percent" | "decimal" | undefined;
}

const FIRST_ROW = 15;

/** The Bond book for a list that is already on a sheet of its own. */
export function pricedList({ range, rows, settlement, ratesIn, cut }: List): Layout {
  return {
    name: "Priced",
    widths: [150, 72, 116, 84, 64, 60, 72, 116, 92, 64, 88, 88, 260, 420],
    start: "J4",
    size: { rows: FIRST_ROW + rows + 1, columns: 26 },
    blocks: [
      ...heading("Bond book", `Prices the list in ${range}.`),
      ...bookBlocks({ holdings: range, rows, corner: `B${FIRST_ROW}`, settlement, ratesIn, cut }),
    ],
  };
}
