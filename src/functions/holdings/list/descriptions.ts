import { marketDataMissing, type PricingError } from "../../../core/result.js";
import { NOTHING, readDescription, type Described } from "../recognise/description.js";
import type { Holdings } from "../spec.js";
import { sectionTitles } from "./sections.js";

/** Gives what a row's names say of its terms. The first name to give a term counts. */
export function descriptionReader(table: Holdings): (row: number) => Described {
  const names = [...table.every("name"), ...table.every("id")];
  let lastRow = -1;
  let described = NOTHING;
  return (row) => {
    if (row === lastRow) return described;
    lastRow = row;
    described = NOTHING;
    for (const column of names) {
      const cell = column.cellAt(row);
      const found =
        typeof cell === "string" && !(described.coupon && described.maturity) ? readDescription(cell) : NOTHING;
      if (found === NOTHING) continue;
      const { coupon = found.coupon, maturity = found.maturity, callDate = found.callDate } = described;
      described = { coupon, maturity, callDate };
    }
    return described;
  };
}

/** Whether some row's description makes up for the columns that the list lacks. */
export function describesTerms(table: Holdings): boolean {
  const describedAt = descriptionReader(table);
  const labels = [...table.every("id"), ...table.every("name"), ...table.every("type")];
  // Bills need no coupon, and perpetuals no maturity.
  const [term, needless] = table.columns.maturity.heading
    ? (["coupon", /bill|strip|zero|^(?:US)?91279/im] as const)
    : (["maturity", /\bperp/i] as const);
  const titleAt = sectionTitles(table);
  const gives = (row: number) =>
    describedAt(row)[term] ?? needless.test([titleAt?.(row), ...labels.map((column) => column.cellAt(row))].join("\n"));
  return table.isData.some((data, row) => data && gives(row));
}

/** The problem of a row that gives this term neither in a column nor in its description. */
export function missingTerm({ columns }: Holdings, term: "maturity" | "coupon", row: number): PricingError {
  if (columns[term].heading) return columns[term].required(row) as PricingError;
  return marketDataMissing(
    `the description gives no ${term === "coupon" ? term : "full maturity date"}: add a ${term} column`,
  );
}
