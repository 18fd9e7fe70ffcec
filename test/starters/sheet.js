import { PLAYGROUND_DIALECT } from "../../src/hosts/playground/app/dialect.js";
import { areaOf } from "../../src/starters/address.js";
import { planOf } from "../../src/starters/starter.js";
import { ALERT } from "../../src/starters/parts/looks.js";
import { calculate } from "./calculate.js";

export const cellsOf = (rows, { row, column, ...size }) =>
  rows.slice(row, row + size.rows).flatMap((line) => line.slice(column, column + size.columns));

/** A starter sheet once a user has typed or pasted `edits`, by address. `alerts` is all that it says in red. */
export async function opened(starter, edits = {}, { dialect = PLAYGROUND_DIALECT, ...host } = {}) {
  const rows = await calculate(planOf(starter, dialect), { edits, prefix: dialect.prefix, ...host });
  const red = starter.blocks.filter(({ look }) => look?.color === ALERT.color);
  return {
    rows,
    at: (address) => cellsOf(rows, areaOf(address))[0],
    all: (address) => cellsOf(rows, areaOf(address)),
    alerts: red
      .flatMap(({ area }) => cellsOf(rows, area))
      .filter(Boolean)
      .join("\n"),
  };
}
