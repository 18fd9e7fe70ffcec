import type { Grid } from "../../../cells/cell.js";
import { isMissing, type Column } from "../../../cells/tables/column.js";
import { findHeader } from "../../../cells/tables/header.js";
import { dataRows, onlyTable, tableUnder } from "../../../cells/tables/table.js";
import { failed, type Result } from "../../../core/result.js";
import { isCount } from "../rows/face.js";
import { holdingsSpec, type Holdings } from "../spec.js";
import { keyOf, NAMED_FIELDS, type FieldName, type HoldingsTerms } from "../terms.js";
import { describesTerms } from "./descriptions.js";
import { relaid } from "./layouts.js";

const MOST_TABLES = 10;

const choosing = (name: string) =>
  NAMED_FIELDS.includes(name as FieldName) ? `name the one to use with the term "${name} column"` : undefined;

/** Headings by their fields' keys. */
type Chosen = Record<string, string>;

function chosenIn(terms: HoldingsTerms, shown: Chosen): Chosen {
  const chosen = { ...shown };
  for (const name of NAMED_FIELDS) {
    const heading = terms[`${name} column`];
    if (heading !== undefined) chosen[keyOf(name)] = heading;
  }
  return chosen;
}

/** A list with columns for its terms, or else one that describes them. */
function findList(cells: Grid, name: string, terms: HoldingsTerms, shown: Chosen = {}): Result<Holdings> {
  const { grid, shift } = relaid(cells);
  const spec = { ...holdingsSpec(), chosen: chosenIn(terms, shown), choosing };
  const placed = (table: Holdings): Holdings => ({ ...table, offset: table.offset + shift });
  const header = findHeader(grid, spec, name);
  if (!failed(header)) return onlyTable(placed(tableUnder(header, spec, grid, name)));

  const loose = { ...spec, needs: [["name", "id", "type", "maturity"], ...spec.needs.slice(2)] };
  // A broker's file may start with a summary that has such headings too.
  for (let from = 0, tries = 0; tries < MOST_TABLES; tries++) {
    const rest = from === 0 ? grid : grid.slice(from);
    const looseHeader = findHeader(rest, loose, name);
    // Twin columns are the thing to correct first, whichever way the list gives its terms.
    if (failed(looseHeader)) return from === 0 && /could both/.test(looseHeader.message) ? looseHeader : header;
    const table = tableUnder({ ...looseHeader, row: from + looseHeader.row }, loose, grid, name);
    if (describesTerms(table)) return placed(table);
    if (table.nextTable === undefined) break;
    from = table.offset + table.nextTable;
  }
  return header;
}

/** On a broker's ticket, "Principal" is the quantity times the price. */
function isCost(table: Holdings, principal: Column<number>, quantity: Column<number>): boolean {
  const rows = dataRows(table);
  const costs = rows.filter((row) => {
    const places = Math.log10(Math.abs(Number(principal.at(row)) / Number(quantity.at(row))));
    // Face is 1, 100 or 1,000 times the quantity, and a price moves that by less than half.
    const gap = Math.abs(places - Math.round(places));
    return gap > 1e-9 && gap < 0.3;
  });
  return 2 * costs.length > rows.length;
}

/** Headings that mean more than one thing are settled by the other columns. */
function columnsShown(table: Holdings): Chosen | undefined {
  const { id, holding, value } = table.columns;
  const [face, ...others] = table.every("face");
  const hasWords = (column: Column<unknown>) =>
    [...column.dataCells()].some((cell) => /[a-z]/i.test(String(cell)) && !isMissing(cell));
  if (!face) {
    const isNamed = [id, ...table.every("name")].some(({ heading, title }) => heading && title !== holding.title);
    return holding.heading && isNamed && !hasWords(holding) ? { face: holding.title } : undefined;
  }
  const quantity = others.find(isCount);
  if (quantity && face.isHeaded(/^principal/) && isCost(table, face, quantity))
    return { face: quantity.title, value: face.title };
  const amount = others.find((column) => column.isHeaded(/^amount/));
  return amount && isCount(face) && !value.heading ? { value: amount.title } : undefined;
}

/** Finds the list in a range or a file. */
export function readHoldings(cells: Grid, name: string, terms: HoldingsTerms = {}): Result<Holdings> {
  const table = findList(cells, name, terms);
  const shown = failed(table) ? undefined : columnsShown(table);
  return shown ? findList(cells, name, terms, shown) : table;
}
