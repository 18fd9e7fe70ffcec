import { describe, expect, test } from "vitest";
import { paneContent } from "../../../src/pane/content.js";
import { EXCEL_DIALECT } from "../../../src/hosts/excel/pane/dialect.js";
import { EXCEL_PANE } from "../../../src/hosts/excel/pane/host.js";
import { EXCEL_WORKBOOK } from "../../../src/hosts/excel/pane/workbook.js";
import { stubOffice } from "../support/office-globals.js";
import { MEMBERS } from "../support/office.js";
import { declaredMembers } from "../support/typings.js";
import { areasOf, expectEntries, expectLargePlan, expectPriceYieldGrid, LARGE_PLAN } from "../support/written.js";

const PLANS = paneContent(EXCEL_DIALECT).starters.map(({ plan }) => plan);
const planNamed = (name) => PLANS.find((plan) => plan.name === name);

describe("a starter sheet", () => {
  test.each(PLANS)("$name goes on a new sheet, and shows it", async (plan) => {
    const book = stubOffice();
    book.active.cells.B1 = { typed: "mine" };
    expect(await EXCEL_PANE.insertSheet(plan)).toBe(plan.name);
    expect(book.sheets[0].cells).toEqual({ B1: { typed: "mine" } });
    expect(book.active).toBe(book.sheets[1]);
    expectEntries(book.active, plan);
    expect(book.active.charts).toHaveLength(plan.chart ? 1 : 0);
  });

  test("has its formats, marked inputs, prefixed formulas and Excel's own chart", async () => {
    const book = stubOffice();
    await EXCEL_PANE.insertSheet(planNamed("Price-yield grid"));
    expectPriceYieldGrid(book.active, "DESK.");
    expect(book.selected).toEqual({ row: 3, column: 2 });
    expect(book.active.widths).toEqual(planNamed("Price-yield grid").widths.map((pixels) => (pixels * 72) / 96));
    const [{ type, text, series, corners, x }] = book.active.charts;
    expect([type, text, x.numberFormat]).toEqual(["XYScatterLinesNoMarkers", "Price against yield", "0.0%"]);
    expect(series.map(({ name }) => name)).toEqual(["Bond A", "Bond B", "Bond C", "Bond D"]);
    expect([series[3].x, series[3].values, ...corners]).toEqual(areasOf("B12:B28", "F12:F28", "H9", "O28"));
  });

  test("may be large, with drop-downs and named points", async () => {
    const book = stubOffice();
    await EXCEL_PANE.insertSheet(LARGE_PLAN);
    expectLargePlan(book.active);
    expect(book.active.charts[0].series[0].labels).toEqual(["='Dealer''s book'!$B$5", "='Dealer''s book'!$B$6"]);
  });

  test("keeps its chart when Excel refuses the labels", async () => {
    const book = stubOffice({ calculating: true });
    expect(await EXCEL_PANE.insertSheet(LARGE_PLAN)).toBe(LARGE_PLAN.name);
    expect(book.active.charts[0].corners).toEqual(areasOf("B10", "F14"));
  });

  test("takes a free name, whatever the case of those in use", async () => {
    const book = stubOffice();
    book.active.name = "DESK";
    expect(await EXCEL_PANE.insertSheet(planNamed("Desk"))).toBe("Desk 2");
    expect(await EXCEL_PANE.insertSheet(planNamed("Desk"))).toBe("Desk 3");
  });

  test("loses only the formula that Excel cannot parse", async () => {
    const book = stubOffice({ unparsable: /^=DESK\.DV01/ });
    await EXCEL_PANE.insertSheet(planNamed("Self-check"));
    const refused = Object.values(book.active.cells).filter(({ typed }) => /^'=/.test(typed));
    expect(refused.map(({ typed }) => typed)).toEqual([expect.stringMatching(/^'=DESK\.DV01\(/)]);
    refused[0].typed = refused[0].typed.slice(1);
    expectEntries(book.active, planNamed("Self-check"));
  });
});

describe("a formula", () => {
  test("goes in the active cell if that is empty", async () => {
    const book = stubOffice({ selected: { row: 4, column: 2 } });
    expect(await EXCEL_PANE.insertFormula("=1", null)).toEqual({ address: "Sheet1!C5", written: true });
    expect(book.active.cells).toEqual({ C5: { typed: "=1" } });
  });

  test.each([
    ["a zero", { typed: 0 }],
    ["a formula that shows nothing", { typed: '=""', shown: "" }],
    ["part of a spill", { shown: 3 }],
  ])("replaces %s only with leave for that very cell", async (_, cell) => {
    const book = stubOffice();
    book.active.cells.A1 = { ...cell };
    for (const replacing of [null, "Sheet1!A2", "Other!A1"]) {
      expect(await EXCEL_PANE.insertFormula("=1", replacing)).toEqual({ address: "Sheet1!A1", written: false });
    }
    expect(book.active.cells.A1).toEqual(cell);
    await EXCEL_PANE.insertFormula("=1", "Sheet1!A1");
    expect(book.active.cells.A1.typed).toBe("=1");
  });
});

test("warns of the 1904 date system, tells the formulas, and recalculates only when it changes", async () => {
  const book = stubOffice();
  expect(await EXCEL_PANE.warning()).toBeUndefined();
  expect(book.calculations).toEqual([]);
  book.uses1904 = true;
  await EXCEL_PANE.warning();
  expect(await EXCEL_PANE.warning()).toMatch(/1904 date system/);
  expect([globalThis.pricingDesk.uses1904, book.calculations]).toEqual([true, ["Full"]]);
  book.uses1904 = false;
  expect(await EXCEL_PANE.warning()).toBeUndefined();
  expect([globalThis.pricingDesk.uses1904, book.calculations]).toEqual([false, ["Full", "Full"]]);
});

test("the stand-in has only members that Microsoft's typings declare, none newer than ExcelApi 1.8 but spills", async () => {
  const book = stubOffice({ names: { Rate: "=5%" } });
  book.active.tables = [{ name: "Bonds", body: areasOf("A2")[0], headings: ["Price"] }];
  await Promise.all([EXCEL_PANE.warning(), EXCEL_WORKBOOK.names()]);
  for (const plan of [LARGE_PLAN, planNamed("Price-yield grid")]) await EXCEL_PANE.insertSheet(plan);
  const declared = declaredMembers("@types/office-js/index.d.ts");
  expect(Object.keys(MEMBERS).length).toBeGreaterThan(15);
  for (const [type, members] of Object.entries(MEMBERS)) {
    for (const [name, kind] of Object.entries(members)) {
      const member = declared[`Excel.${type}`]?.[name];
      expect(member, `${type}.${name}`).toMatchObject({
        method: kind === "method",
        ...(kind === "write" && { readonly: false }),
      });
      // A collection's items carry no version.
      const version = name === "items" ? 1 : Number(/Api set: ExcelApi 1\.(\d+)/.exec(member.docs)?.[1]);
      expect(version, `${type}.${name}`).toBeLessThanOrEqual(name.startsWith("getSpill") ? 12 : 8);
    }
  }
});
