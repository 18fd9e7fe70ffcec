import { failed } from "../../core/result.js";
import { isErrorCode, type Cell } from "../cell.js";
import { readCell } from "../cell-type.js";
import type { RangeStyle } from "../text/grammar.js";
import { isMissing } from "./column.js";
import type { TableSpec } from "./field.js";
import { matchHeadings, unmetNeeds, type Matches, type Place } from "./header.js";

/** "aside" is a note, a section's title, a total or the headings again. "other table" has its columns elsewhere. */
type RowKind = "data" | "blank" | "aside" | "other table";

const TOTAL_WORD = "(?:(?:sub-?)?totals?|sum|summe|gesamt|average|avg)";
const QUALIFIERS = "(?:(?:grand|portfolio|fund|net|weighted|wtd\\.?)[ /]*)*";
const ONLY_TOTAL = new RegExp(`^(?:${QUALIFIERS}${TOTAL_WORD}[ /:]*)+${QUALIFIERS}$`, "i");
const SOME_TOTAL = new RegExp(`^${TOTAL_WORD}\\b|\\b${TOTAL_WORD}:?$`, "i");
const NOTE = /^(?:[*†©#]|\(\d\)|(?:sources?|notes?|as of|generated|disclaimer)\b)|:$/i;
const FIGURE = /^[^a-z\d]*\d[^a-z]*(?:bps?)?$/i;
const SENTENCE_LENGTH = 40;
const LABEL_LENGTH = 60;

const ANY_STYLE: RangeStyle = { dateOrder: () => "day first", decimalMark: () => "." };

const isFilled = (cell: Cell = "") => cell !== 0 && !isMissing(cell);
const isFigure = (cell: Cell) =>
  typeof cell !== "string" || isErrorCode(cell) || (cell.length < LABEL_LENGTH && FIGURE.test(cell));

/** Tells data from what exports put around it. In doubt a row is data, so that it fails aloud and is not dropped. */
export function rowSorter(spec: TableSpec, matches: Matches): (cells: readonly Cell[], afterGap: boolean) => RowKind {
  const places = [...matches]
    .map(([key, [place]]) => ({ key, index: place!.index, field: spec.fields[key]! }))
    .filter(({ field }) => !field.isClue);
  const anchor = places.find(({ key }) => key === spec.anchor);
  const valueIn = (cells: readonly Cell[], { index, field }: (typeof places)[number]) => {
    const value =
      field.kind === "text" || !isFilled(cells[index]) ? undefined : readCell(field.type, "", cells[index]!, ANY_STYLE);
    return failed(value) ? undefined : value;
  };
  const anchors = new Set<Cell | undefined>();

  const asHeader = (cells: readonly Cell[]): RowKind | undefined => {
    const again = matchHeadings(cells, spec);
    if (unmetNeeds(again, spec).length > 0) return undefined;
    const isSame = ([key, [place]]: [string, readonly Place[]]) => {
      const first = matches.get(key)?.[0];
      return first?.index === place!.index && first.heading.unit === place!.heading.unit;
    };
    return again.size === matches.size && [...again].every(isSame) ? "aside" : "other table";
  };

  return (cells, afterGap) => {
    const anchorCell = anchor && cells[anchor.index];
    if (anchors.has(anchorCell)) return "data";
    const anchored = anchor && valueIn(cells, anchor);
    // A total row may hold an average maturity in years, which is an object; a date or a keyword is not.
    if (anchored !== undefined && typeof anchored !== "object") {
      anchors.add(anchorCell);
      return "data";
    }
    const filled = cells.filter((cell) => isFilled(cell));
    const [first] = filled;
    if (first === undefined) return "blank";
    if (isFigure(first)) return "data";
    const label = String(first).trim();
    const hasFigures = filled.some(isFigure);
    const header = hasFigures || filled.length < 2 ? undefined : asHeader(cells);
    if (header) return header;
    const isMistyped = anchorCell !== first && isFilled(anchorCell) && !isFigure(anchorCell!);
    if (!isMistyped && label.length < LABEL_LENGTH && ONLY_TOTAL.test(label)) return "aside";
    if (anchored !== undefined) return "data";
    const others = places.filter(({ index }) => isFilled(cells[index]) && cells[index] !== first);
    if (filled.length <= 2 && NOTE.test(label)) return "aside";
    if (!hasFigures && (label.length > SENTENCE_LENGTH || NOTE.test(label))) {
      if (others.every((place) => valueIn(cells, place) === undefined)) return "aside";
    }
    if (anchor && others.includes(anchor)) return "data";
    if (others.length <= 1 && SOME_TOTAL.test(label)) return "aside";
    return filled.length <= 2 && (!hasFigures || (afterGap && others.length === 0)) ? "aside" : "data";
  };
}
