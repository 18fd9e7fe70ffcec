import { describe, expect, test } from "vitest";
import { CATALOGUE } from "../../src/functions/catalogue.js";
import { EXCEL_DIALECT } from "../../src/hosts/excel/pane/dialect.js";
import { SHEETS_DIALECT } from "../../src/hosts/sheets/pane/dialect.js";
import { addressOf, areaOf } from "../../src/starters/address.js";
import { isFormula } from "../../src/starters/plan.js";
import { selfCheck } from "../../src/starters/self-check.js";
import { BOND_CALCULATOR } from "../../src/starters/sheets/bond-calculator.js";
import { CURVE_AND_SWAPS } from "../../src/starters/sheets/curve-and-swaps.js";
import { planOf } from "../../src/starters/starter.js";
import { STARTERS } from "../../src/starters/starters.js";
import { LIKE_EXCEL } from "./hosts.js";
import { cellsOf, opened } from "./sheet.js";

const typed = (starter, dialect) => planOf(starter, dialect).entries.flatMap(({ cells }) => cells.flat());

/** The spreadsheets' own functions that Excel 2021, Sheets and the playground all have. */
const EVERYWHERE = `ABS AND COUNT COUNTA DATE EOMONTH ERROR.TYPE FILTER FIND IF IFERROR INDEX ISERROR ISNUMBER LEFT LEN
  MATCH MAX MIN NA NOT OR ROW ROWS SEQUENCE SIGN SUBSTITUTE SUM SUMIF SUMPRODUCT TEXTJOIN TIME TODAY TRANSPOSE TRIM UNIQUE
  UPPER VLOOKUP`.split(/\s+/);

/** Each call in a formula whose texts are emptied, innermost first. */
function callsIn(code) {
  const calls = [];
  let rest = code.replace(/\{[^}]*\}/g, "0");
  for (let found; (found = /([\w.]*)\(([^()]*)\)/.exec(rest)); rest = rest.replace(found[0], "0")) {
    if (found[1] !== "") calls.push({ name: found[1], args: found[2].split(",").map((arg) => arg.trim()) });
  }
  return calls;
}

describe.each([...STARTERS, selfCheck(EXCEL_DIALECT)])("$name", (starter) => {
  test("is legal in Excel", () => {
    for (const formula of typed(starter, EXCEL_DIALECT).filter(isFormula)) {
      const code = formula.replace(/"[^"]{0,255}"/g, "0");
      expect(code).not.toMatch(/"|\{[^}]*[%A-Z(]/);
      expect(formula.length).toBeLessThan(8192);
      for (const { name, args } of callsIn(code)) {
        const ours = CATALOGUE.find((entry) => `DESK.${entry.name}` === name);
        if (ours === undefined) expect(EVERYWHERE).toContain(name);
        else
          expect(
            ours.params.filter(({ optional }, at) => !optional && !args[at]),
            formula,
          ).toEqual([]);
        if (starter.name !== "Self-check") expect(name).not.toBe("DESK.DV01");
      }
    }
    for (const { choices } of planOf(starter, EXCEL_DIALECT).dropDowns) expect(choices.join().length).toBeLessThan(256);
  });
});

describe.each(STARTERS)("$name", (starter) => {
  let calculated;
  const sample = () => (calculated ??= opened(starter));

  test("has no error and no doubt on its sample, and says that it is made up", async () => {
    const { rows, alerts, at } = await sample();
    expect([alerts, rows.flat().filter((cell) => /^#/.test(cell))]).toEqual(["", []]);
    expect(at("B2")).toMatch(/made up/);
  });

  test("gives the same values with Excel's prefix and its 0 for a blank", async () => {
    const { rows } = await opened(starter, {}, LIKE_EXCEL);
    expect(rows).toEqual((await sample()).rows);
  });

  test("gives every number a format", async () => {
    const rows = structuredClone((await sample()).rows);
    for (const { area } of starter.blocks.filter(({ look }) => look?.format)) {
      for (const line of rows.slice(area.row, area.row + area.rows))
        line.fill(null, area.column, area.column + area.columns);
    }
    expect(rows.flat().filter((cell) => typeof cell === "number")).toEqual([]);
  });

  test.runIf(starter.chart)("charts the columns that it names, names its points, and covers no cell", async () => {
    const { rows } = await sample();
    const { series, labels, place } = starter.chart;
    for (const { name, values } of series) expect(rows[values.row - 1][values.column]).toBe(name);
    if (labels) expect([labels.row, labels.rows]).toEqual([series[0].values.row, series[0].values.rows]);
    expect(cellsOf(rows, place).filter((cell) => cell !== null)).toEqual([]);
  });
});

test("a spill is passed on with # in Excel, and by its range elsewhere", () => {
  expect(typed(CURVE_AND_SWAPS, EXCEL_DIALECT)).toContain("=DESK.ZERORATE(E22#, I23:I35)");
  expect(typed(CURVE_AND_SWAPS, SHEETS_DIALECT)).toContain("=ZERORATE($E$22:$G$76, I23:I35)");
});

test.each([
  ['=IF(A1:A9="", "", B1:B9)', true],
  ["=SUM(LEN(A1:A9))", true],
  ["=10000*YTM(A1, B1:B9, 5%, 99)", true],
  ['=YTM(A1, B1:B9, 5%, "99-16")', false],
  ['=A1&": a"', false],
])("Sheets is told to work %s over its ranges: %s", (formula, isTold) => {
  const starter = { ...BOND_CALCULATOR, blocks: [{ area: areaOf("C1"), cells: [[formula]] }] };
  expect(typed(starter, SHEETS_DIALECT)).toEqual([isTold ? `=ARRAYFORMULA(${formula.slice(1)})` : formula]);
  expect(typed(starter, EXCEL_DIALECT)[0]).not.toContain("ARRAYFORMULA");
});

test("a price in 32nds is kept from being read as a date", () => {
  expect(typed(BOND_CALCULATOR, EXCEL_DIALECT)).toContain("'99-16");
});

test("addresses go past column Z", () => {
  expect(areaOf("Z2:AAA3")).toEqual({ row: 1, column: 25, rows: 2, columns: 678 });
  expect(addressOf(areaOf("AZ1:ZZ9"))).toBe("AZ1:ZZ9");
});
