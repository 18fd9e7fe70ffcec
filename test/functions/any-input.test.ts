import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CATALOGUE } from "../../src/functions/catalogue.js";
import { startExcel } from "../support/excel-runtime.js";
import { column, day, exampleCall, spill } from "../support/formulas.js";
import { startSheets } from "../support/sheets-runtime.js";
import { cellFor, damaged, rangeOf } from "../support/wild-cells.js";

// Each formula starts from its own example, so a new one is covered without being listed here.

const excel = startExcel();
const sheets = startSheets("Australia/Lord_Howe");

const SOURCE_HOST = { decode: (cell) => cell.error ?? day(cell.date), date: Number, error: (error) => ({ error }) };

const usualCall = (formula) => exampleCall(formula, sheets.call);

function argumentFor(parameter, usual) {
  const cell = cellFor(parameter, usual);
  const others = [cell, rangeOf(cell), fc.constant(null)].map((arbitrary, at) => ({ arbitrary, weight: at ? 1 : 8 }));
  return fc.oneof(...others, ...(Array.isArray(usual) ? [{ arbitrary: damaged(usual), weight: 30 }] : []));
}

/** The example with one to three of its arguments replaced or terms added. */
function wildArguments(formula) {
  const { positional, rest } = usualCall(formula);
  const usual = [...positional, ...rest];
  const replacements = usual.map((arg, at) =>
    argumentFor(formula.params[at], arg).map((value) => (args) => args.with(at, value)),
  );
  const additions = formula.terms.map((term) =>
    argumentFor(term).map((value) => (args) => [...args, term.name, value]),
  );
  const change = fc.oneof(...replacements, ...(additions.length > 0 ? [fc.oneof(...additions)] : []));
  return fc
    .array(change, { minLength: 1, maxLength: 3 })
    .map((changes) => changes.reduce((args, apply) => apply(args), usual));
}

function expectRectangle(rows) {
  const isCell = (cell) => Number.isFinite(cell) || typeof cell === "string" || /^#/.test(cell?.error);
  expect(rows[0]?.length).toBeGreaterThan(0);
  expect(rows.filter((row) => row.length !== rows[0].length || !row.every(isCell))).toEqual([]);
  // A message that shows one of these was built from a value that should have been caught earlier.
  const messages = rows.flat().map((cell) => cell.message?.replace(/"[^]*"/, "") ?? "");
  expect(messages.filter((message) => /NaN|undefined|\[object/.test(message))).toEqual([]);
}

/** Excel hands a blank over as 0, and the hosts can agree only on the same cells. */
const asExcelSends = (arg) => (Array.isArray(arg) ? arg.map(asExcelSends) : arg === "" ? 0 : arg);

/** Excel has no #REF! or #NAME? result, names formulas with a prefix, and keeps a different share of the messages. */
function comparableCell(cell) {
  if (typeof cell === "string") return cell.replace(/^=DESK\./, "=");
  return cell.error ? { error: cell.error.replace(/#REF!|#NAME\?/, "#VALUE!") } : cell;
}
const comparable = (rows) => rows.map((row) => row.map(comparableCell));

describe.each(CATALOGUE.map((formula) => [formula.name, formula]))("%s", (name, formula) => {
  it("gives both hosts the same clean rectangle, whatever the cells", async () => {
    const property = fc.asyncProperty(wildArguments(formula), async (args) => {
      const onExcel = await excel.call(name, ...args);
      expectRectangle(onExcel);
      expectRectangle(sheets.call(name, ...args));
      const sent = asExcelSends(args);
      expect(comparable(sheets.call(name, ...sent))).toEqual(comparable(onExcel));
      // Both bundles pass through esbuild, so only the source can show a fault of its making.
      expect(comparable(formula.evaluate(sent, SOURCE_HOST))).toEqual(comparable(onExcel));
    });
    await fc.assert(property);
  });

  const { positional, rest } = usualCall(formula);
  const single = formula.params.map(({ reading }, at) =>
    reading === "value" && Array.isArray(positional[at]) ? positional[at][0][0] : positional[at],
  );
  const places = formula.params.flatMap(({ reading }, at) => (reading === "value" ? [at] : []));
  const headerless = formula.terms.some((term) => term.name === "header") ? ["header", false] : [];
  const withValue = (at, value) => spill(name, ...single.with(at, value), ...rest, ...headerless);
  const takesColumns = places.length > 0 && !/single cell there|one formula at a time/.test(twoRowMessage());

  function twoRowMessage() {
    return withValue(places[0], column(single[places[0]], single[places[0]]))[0][0].message ?? "";
  }

  if (!takesColumns) return;

  it("gives a range what its rows give alone", () => {
    // Other cells of a range may settle text that is ambiguous alone, and a blank row of a range is left empty.
    const standsAlone = (cell) =>
      cell?.date === undefined && !/^\s*0?$|\d[.,/-]\d/.test(cell === 0 || typeof cell === "string" ? cell : "x");
    const columnAt = (at) =>
      fc.array(cellFor(formula.params[at], single[at]).filter(standsAlone), { minLength: 2, maxLength: 4 });
    const property = fc.property(
      fc.constantFrom(...places).chain((at) => fc.tuple(fc.constant(at), columnAt(at))),
      ([at, cells]) => {
        const together = withValue(at, column(...cells));
        // A work budget is counted over the whole range.
        fc.pre(together.length > 1 || !/over the limit/.test(together[0][0].message));
        expect(together).toEqual(cells.flatMap((cell) => withValue(at, cell)));
      },
    );
    fc.assert(property);
  });
});
