import { readFileSync } from "node:fs";
import { parse } from "acorn";
import { describe, expect, test } from "vitest";
import { paneContent } from "../../src/pane/content.js";
import { SHEETS_DIALECT } from "../../src/hosts/sheets/pane/dialect.js";
import { METHODS, startAppsScript } from "../hosts/support/apps-script.js";
import { declaredMembers } from "../hosts/support/typings.js";
import { areasOf, expectEntries, expectLargePlan, expectPriceYieldGrid, LARGE_PLAN } from "../hosts/support/written.js";
import { usePanes } from "../hosts/support/pages.js";

const PLANS = paneContent(SHEETS_DIALECT).starters.map(({ plan }) => plan);
const planNamed = (name) => PLANS.find((plan) => plan.name === name);

test("Pane.js is small ES2019, and adds no formula", () => {
  const code = readFileSync("dist/sheets/Pane.js", "utf8");
  expect(parse(code, { ecmaVersion: 2019 }).sourceType).toBe("script");
  expect(code.length).toBeLessThan(10_000);
  expect(code).toContain("@OnlyCurrentDoc");
  expect(code).not.toContain("@customfunction");
});

describe("a starter sheet", () => {
  test.each(PLANS)("$name goes on a new sheet, with nothing that only Excel reads", (plan) => {
    const { book, script } = startAppsScript();
    book.active.name = plan.name.toUpperCase();
    book.active.cells.A1 = { typed: "mine" };
    expect(script.pricingDeskInsertSheet(plan)).toBe(`${plan.name} 2`);
    expect(book.sheets[0].cells).toEqual({ A1: { typed: "mine" } });
    expect(book.active).toBe(book.sheets[1]);
    expectEntries(book.active, plan);
    expect(
      Object.values(book.active.cells)
        .map(({ typed }) => typed)
        .join(),
    ).not.toMatch(/DESK\.|\d#/);
    expect(book.active.charts).toHaveLength(plan.chart ? 1 : 0);
  });

  test("may be larger than a new sheet, with drop-downs and named points", () => {
    const { book, script } = startAppsScript();
    script.pricingDeskInsertSheet(LARGE_PLAN);
    expectLargePlan(book.active);
    expect(book.active).toMatchObject({ rows: 5100, columns: 40 });
    expect(book.active.charts[0].ranges).toEqual(areasOf("C4:C6", "D4:D6", "B4:B6"));
    script.pricingDeskInsertSheet({ ...LARGE_PLAN, size: undefined });
    expect(book.active).toMatchObject({ rows: 5001, columns: 30 });
  });

  test("has its formats, marked inputs and Sheets' own chart", () => {
    const { book, script } = startAppsScript();
    const plan = planNamed("Price-yield grid");
    script.pricingDeskInsertSheet(plan);
    expectPriceYieldGrid(book.active, "");
    expect(book.selected).toEqual({ row: 3, column: 2 });
    expect(book.active.widths).toEqual(plan.widths);
    expect(book.active.charts[0]).toMatchObject({
      type: "LINE",
      headers: 1,
      ranges: areasOf("B11:B28", "C11:C28", "D11:D28", "E11:E28", "F11:F28"),
      position: { row: 8, column: 7 },
      options: { title: "Price against yield", useFirstColumnAsDomain: true },
    });
  });
});

test("formulas are respelled where the decimal mark is a comma", () => {
  const { book, script } = startAppsScript({ decimalComma: true });
  script.pricingDeskInsertFormula('=F("1.5, ""a, b""", 4.25%, {1.5, 2; 3, 4}, , A1)', null);
  expect(book.active.cells.A1.typed).toBe('=F("1.5, ""a, b"""; 4,25%; {1,5\\ 2; 3\\ 4}; ; A1)');
  const entries = [{ area: areasOf("A1:B1")[0], cells: [["=YTM(C5, C7:C13, , 1.5)", "Made up, 1.5"]] }];
  script.pricingDeskInsertSheet({ ...LARGE_PLAN, entries });
  expect(book.active.cells.A1.typed).toBe("=YTM(C5; C7:C13; ; 1,5)");
  expect(book.active.cells.B1.typed).toBe("Made up, 1.5");
});

test.each([{ typed: 0 }, { typed: '=""', shown: "" }, { shown: 3 }])(
  "a formula replaces %j only with leave",
  (cell) => {
    const { book, script } = startAppsScript({ selected: { row: 1, column: 1 } });
    book.active.cells.B2 = { ...cell };
    for (const replacing of [null, "Sheet1!A1"]) {
      expect(script.pricingDeskInsertFormula("=1", replacing)).toEqual({ address: "Sheet1!B2", written: false });
    }
    expect(book.active.cells).toEqual({ B2: cell });
    script.pricingDeskInsertFormula("=1", "Sheet1!B2");
    expect(book.active.cells.B2.typed).toBe("=1");
  },
);

const { openSidebar } = usePanes();

test("the sidebar names the time zone setting when the spreadsheet has none", async () => {
  const { page } = await openSidebar({ zone: "" });
  await expect.poll(() => page.getByRole("alert").textContent()).toMatch(/File > Settings > Time zone/);
});

test.each([
  "We're sorry, a server error occurred while reading from storage. Error code PERMISSION_DENIED.",
  "Authorization is required to perform that action.",
])("the sidebar says what to do about several accounts when Google answers: %s", async (refusal) => {
  const { page } = await openSidebar({ refusal });
  const advice = /several Google accounts.*private window/;
  await expect.poll(() => page.getByRole("alert").textContent()).toMatch(advice);
  await page.getByRole("button", { name: "Self-check" }).click();
  await expect.poll(() => page.getByRole("status").textContent()).toMatch(advice);
});

test("the menu opens the sidebar, which inserts sheets and formulas", async () => {
  const { page, book, problems, requests } = await openSidebar();
  expect(book.menus.map(({ title }) => title)).toEqual(["Pricing Desk"]);
  const status = () => page.getByRole("status").textContent();

  await page.getByRole("button", { name: "Self-check" }).click();
  await expect.poll(status).toBe("Added the sheet “Self-check”.");
  expectEntries(book.active, planNamed("Self-check"));
  book.readOnly = true;
  await page.getByRole("button", { name: "Bond book" }).click();
  await expect.poll(status).toMatch(/^Could not insert Bond book\. You do not have permission/);

  book.selected = { row: 0, column: 0 };
  await page.getByRole("tab", { name: "Formulas" }).click();
  await page.getByText("BONDPRICE", { exact: true }).click();
  await page.getByRole("button", { name: "Insert example" }).click();
  await expect.poll(status).toBe("Inserted in Self-check!A1.");
  expect(book.active.cells.A1.typed).toMatch(/^=BONDPRICE\(/);
  expect([problems, requests]).toEqual([[], []]);
});

test("the stand-in has only methods that Google's typings declare", () => {
  const { script } = startAppsScript({ names: { Rate: "=Sheet1!A1" } });
  script.pricingDeskNames();
  script.onOpen();
  script.showPricingDesk();
  script.pricingDeskInsertSheet(LARGE_PLAN);
  expect(Object.keys(METHODS).length).toBeGreaterThanOrEqual(10);
  for (const [type, methods] of Object.entries(METHODS)) {
    const declared = declaredMembers(
      `@types/google-apps-script/google-apps-script.${type.split(".")[0].toLowerCase()}.d.ts`,
    );
    for (const name of methods)
      expect(declared[`GoogleAppsScript.${type}`]?.[name]?.method, `${type}.${name}`).toBe(true);
  }
});
