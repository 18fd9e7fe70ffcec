import { DateCell, isEmptyOrZero, isErrorCode, PassedError, type Cell, type Output } from "../../cells/cell.js";
import type { Column } from "../../cells/tables/column.js";
import { headingOf } from "../../cells/tables/heading.js";
import { dataRows } from "../../cells/tables/table.js";
import { closeName } from "../../cells/text/nearest.js";
import { keywordKey } from "../../cells/text/tidy.js";
import { getOrAdd } from "../../core/book/maps.js";
import { parseRating, RATINGS } from "../../core/book/rating.js";
import { quote } from "../../core/format.js";
import { failed, invalidInput, type Result } from "../../core/result.js";
import type { Book } from "./book.js";
import type { Trades } from "./trades.js";

interface Group {
  readonly label: Output;
  readonly rows: number[];
}

/** Ratings, then numbers and dates, then text, then blanks; and within each, by `key`. */
interface Placing extends Pick<Group, "label"> {
  readonly band: 0 | 1 | 2 | 3;
  readonly key: number | string;
}

/** By its own heading, or by the name of the field that it holds: "currency" finds "Ccy". */
function columnNamed({ headings, columns, name }: Trades, by: string): Result<number> {
  const texts = headings.map((cell) => (isEmptyOrZero(cell) ? "" : String(cell).trim()));
  const [wanted = ""] = headingOf(by).keys;
  const indices = (matches: (text: string) => boolean) =>
    texts.flatMap((text, index) => (matches(text) ? [index] : []));
  const exact = indices((text) => keywordKey(text) === keywordKey(by));
  const [found, other] =
    exact.length > 0 ? exact : indices((text) => wanted !== "" && headingOf(text).keys.includes(wanted));
  if (found !== undefined && other !== undefined) {
    const both = `${quote(texts[found] ?? "")} and ${quote(texts[other] ?? "")}`;
    return invalidInput(`the columns ${both} of ${name} could both be ${quote(by)}: rename one`);
  }
  const isNamed = ({ field }: Column<unknown>) =>
    wanted !== "" && field.headings.flat().some((heading) => headingOf(heading).wholeKey === wanted);
  const index = found ?? Object.values<Column<unknown>>(columns).find(isNamed)?.index;
  if (index !== undefined) return index;
  const close = closeName(by, texts.filter(Boolean));
  const hint = close ? `did you mean ${quote(close)}?` : `use one of ${texts.filter(Boolean).map(quote).join(", ")}`;
  return invalidInput(`by ${quote(by)} is not a column of ${name}: ${hint}`);
}

function placeCell(cell: Cell, isRating: boolean): Placing {
  if (isEmptyOrZero(cell)) return { band: 3, key: "", label: "(blank)" };
  if (typeof cell === "number") return { band: 1, key: cell, label: cell };
  const text = typeof cell === "string" ? cell.trim() : String(cell).toUpperCase();
  const rating = isRating ? parseRating(text) : undefined;
  if (rating !== undefined) return { band: 0, key: RATINGS.indexOf(rating), label: text };
  return { band: 2, key: text.toUpperCase(), label: isErrorCode(text) ? new PassedError(text, "the group") : text };
}

/** The data rows by their value in one column, sorted. Spellings of one value share the label of the first. */
export function groupRows({ table, trades }: Book, by: string): Result<Group[]> {
  const index = columnNamed(table, by);
  if (failed(index)) return index;
  const { type, currency, rating, expiry, maturity, start } = table.columns;
  const isRating = index === rating.index || /rating|moody|fitch|s&p/i.test(String(table.headings[index]));
  const dates = [expiry, maturity, start].find((column) => column.index === index);
  const place = (row: number): Placing => {
    const day = dates?.at(row);
    if (typeof day === "number") return { band: 1, key: day, label: new DateCell(day) };
    const trade = trades[row];
    const keyword =
      index === type.index ? type.at(row) : index === currency.index && !failed(trade) ? trade?.currency : undefined;
    return placeCell(typeof keyword === "string" ? keyword : table.body.cellAt(row, index), isRating);
  };
  const groups = new Map<string, Placing & Group>();
  for (const row of dataRows(table)) {
    const placing = place(row);
    getOrAdd(groups, `${placing.band} ${placing.key}`, () => ({ ...placing, rows: [] })).rows.push(row);
  }
  return [...groups.values()].sort((a, b) => a.band - b.band || (a.key < b.key ? -1 : 1));
}
