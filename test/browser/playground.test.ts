import { expect, test } from "vitest";
import { PLAIN } from "../../src/cells/plain-host.js";
import { CATALOGUE } from "../../src/functions/catalogue.js";
import { runExample } from "../../src/generate/example.js";
import { near, usePlayground } from "./support/playground.js";

const playground = usePlayground();
const { value, values, shown, set, type, select, selected, newSheet, run } = playground;

test("an edited input recalculates its grid and its chart", async () => {
  const point = playground.page.locator("#pane circle").nth(2);
  const before = await point.getAttribute("cy");
  await type("C5", "2027-05-15");
  await type("F9", "100");
  // At par on a coupon date, a bond yields its coupon.
  await expect.poll(() => value("G9")).toEqual(near(0.0425));
  expect(await value("I9")).toEqual(near((1 - 1.02125 ** -19) / 0.0425));
  await expect.poll(() => point.getAttribute("cy")).not.toBe(before);

  await type("C19", "0");
  await expect.poll(() => values("K19:K23")).toEqual([[15], [10], [5], [0], [0]]);
});

test("a starter's drop-down sets its cell, and its chart names the bonds", async () => {
  const { page } = playground;
  await select("E7");
  await page.keyboard.press("F2");
  await page.getByText("GILT", { exact: true }).locator("visible=true").click();
  await expect.poll(() => value("E7")).toBe("GILT");
  expect(await page.locator("#pane text.name").allTextContents()).toContain(await value("B13"));
});

test("a typed formula shows its help, and follows its inputs", async () => {
  await type("B29", "=BONDPR", false);
  const suggestion = playground.page.locator("li", { hasText: "A bond's clean price per 100, from its yield." });
  await suggestion.waitFor();
  await playground.page.keyboard.type("ICE(0,5,5%,C18)", { delay: 30 });
  await suggestion.waitFor({ state: "hidden" });
  await playground.page.keyboard.press("Enter");
  await expect.poll(() => value("B29")).toEqual(near(100 + (1 - 1.02 ** -10) / 0.04));
  expect(await shown("B29")).toMatch(/^104\.4912\d{0,6}$/);
  await type("C18", "5%");
  await expect.poll(() => value("B29")).toEqual(near(100));
});

test("a chart follows its cells when rows are inserted", async () => {
  const { page } = playground;
  const heights = () =>
    page.locator("#pane circle").evaluateAll((points) => points.map((point) => point.getAttribute("cy")));
  const before = await heights();
  await run("sheet.insertRowsBefore(0, 3)");
  await set("F16", 97);
  // Both at once: the chart is empty for a moment while the moved formulas spill again.
  const state = (now) => ({ points: now.length, lastMoved: now[6] !== before[6] });
  await expect.poll(async () => state(await heights())).toEqual({ points: 7, lastMoved: true });
});

test("a skipped argument and a blank cell are not Excel's basis 0", async () => {
  await newSheet();
  const conventions = ["", "Z1", "0"];
  for (const [row, convention] of conventions.entries()) {
    await set(`A${row + 1}`, `=MODDUR("2030-03-15", "2030-07-15", 5%, 5%, , ${convention}, "face", 100)`);
  }
  await expect.poll(() => values("A1:A3")).toEqual([[near(1 / 3.05)], [near(1 / 3.05)], [near(1 / 3.075)]]);
});

test("errors are errors, spoil only their own cells, and WHY explains them", async () => {
  await newSheet();
  await set("A1", "=BONDPRICE(0, 5, {0.05; 5}, 5%)");
  await set("B1", '=WHY("BONDPRICE", 0, 5, {0.05; 5}, 5%)');
  await set("C1", "=ISERROR(A1:A2)");
  await set("D1", "=YTM(0, 5, 5%, Z1)");
  await set("D2", "=YTM(0, 5, 5%, 1/0)");
  await expect
    .poll(() => values("A1:D2"))
    .toEqual([
      [near(100), "", expect.toBeOneOf([0, false]), "#N/A"],
      ["#VALUE!", expect.stringMatching(/^coupon 5 means 500%/), expect.toBeOneOf([1, true]), "#DIV/0!"],
    ]);
});

test("text reaches a formula as it was typed, and a date comes back as a date", async () => {
  await newSheet();
  await set("A1", '=WHY("BUSINESSDAY", "03/04/2030", 1)');
  await set("A2", '=BUSINESSDAY("2030-07-12", 1)');
  await expect.poll(() => value("A1")).toMatch(/ambiguous/);
  await expect.poll(() => shown("A2")).toBe("2030-07-15");
});

test("every example gives here what it gives outside a spreadsheet", async () => {
  await newSheet();
  let row = 1;
  const cases = CATALOGUE.map(({ example }) => {
    const rows = runExample(example, PLAIN);
    const top = row;
    row += rows.length;
    return { example, rows, top };
  });
  for (const { example, top } of cases) await set(`A${top}`, example);
  for (const { example, rows, top } of cases) {
    const expected = rows.map((line) =>
      line.map((cell) => (typeof cell === "number" ? near(cell, 9 - Math.log10(1 + Math.abs(cell))) : cell)),
    );
    const read = async () =>
      (await values(`A${top}:T${top + rows.length - 1}`)).map((line) => line.slice(0, rows[0].length));
    await expect.poll(read, { message: example }).toEqual(expected);
  }
});

test("F6 moves to the pane and back, and keys pressed there leave the sheet alone", async () => {
  const { keyboard } = playground.page;
  await newSheet();
  await type("A2", "7");
  await type("A1", "8");
  await keyboard.press("F6");
  for (const key of [
    "ArrowRight",
    "Tab",
    "y",
    "t",
    "x",
    "Backspace",
    "Delete",
    "w",
    "ArrowDown",
    "Delete",
    "Backspace",
  ]) {
    await keyboard.press(key);
  }
  expect(await playground.page.locator("#pane summary:focus b").textContent()).toBe("YTW");
  expect(await values("A1:A2")).toEqual([[8], [7]]);
  for (const key of ["Escape", "Control+a", "Delete", "F6", "9", "Enter"]) await keyboard.press(key);
  await expect.poll(() => values("A1:A2")).toEqual([[8], [9]]);
});

test("the pane asks before it replaces a cell", async () => {
  const pane = playground.page.locator("#pane");
  await newSheet();
  await set("B2", "mine");
  await select("B2");
  await pane.getByRole("tab", { name: "Formulas" }).click();
  await pane.getByRole("searchbox").pressSequentially("billprice");
  await playground.page.keyboard.press("Enter");
  const insert = pane.getByRole("button", { name: "Insert example" });
  await insert.click();
  await pane.getByRole("button", { name: "Keep it" }).click();
  expect(await value("B2")).toBe("mine");
  await insert.click();
  await pane.getByRole("button", { name: "Replace it" }).click();
  await expect.poll(() => value("B2")).toEqual(near(100 - (3.9 * 91) / 360, 5));
});

test("A1# is the whole spill as it grows, shrinks, is blocked and goes", async () => {
  await newSheet();
  await set("C1", 3);
  await set("A1", "=SEQUENCE(C1)");
  await type("D1", "=SUM(A1#)");
  await expect.poll(() => value("D1")).toBe(6);
  for (const [address, content, total] of [
    ["C1", 5, 15],
    ["C1", 1, 1],
    ["C1", 4, 10],
    ["A3", "in the way", "#SPILL!"],
    ["A1", 7, "#REF!"],
  ]) {
    await set(address, content);
    await expect.poll(() => value("D1")).toBe(total);
  }
});

test("a sheet from the + button has room for a long and wide spill", async () => {
  await newSheet();
  await set("A1", "=SEQUENCE(5000)");
  await set("B1", "=SEQUENCE(1, 30)");
  await expect.poll(async () => [await value("A5000"), await value("AE1")]).toEqual([5000, 30]);
});

test("a curve shows its dates as dates, and is passed on with #", async () => {
  await newSheet();
  await set("A1", '=PARCURVE("2026-12-21", {"1Y"; "2Y"}, {0.04; 0.045})');
  await set("E1", '=ZERORATE(A1#, "18M") - ZERORATE(A1:C6, "18M")');
  await expect.poll(() => shown("B2")).toBe("2026-12-21");
  expect(await shown("B6")).toBe("2028-12-21");
  await expect.poll(() => value("E1")).toBe(0);
});

test("the tip for a formula's arguments breaks only between them", async () => {
  const { page } = playground;
  await newSheet();
  await type("B2", "=BONDPRICE(0,", false);
  const names = page.locator("span > span", {
    hasText: /^\[?(settlement|maturity|coupon|yield|frequency|convention)\]?$/,
  });
  await names.first().waitFor();
  const lines = await names.evaluateAll((spans) => spans.map((span) => span.getClientRects().length));
  expect(lines.slice(0, 6)).toEqual([1, 1, 1, 1, 1, 1]);
  await page.keyboard.press("Escape");
  await page.keyboard.press("Escape");
});

test("the toolbar sorts and filters, and a copy leaves out the rows that a filter hides", async () => {
  const { page, paste, copy } = playground;
  await newSheet();
  await paste("A1", "B\t2\nC\t3\nA\t1");
  await expect.poll(() => value("A3")).toBe("A");
  await page.locator('[data-u-command="sheet.menu.sheets-sort"]:visible').click();
  await page.getByText("Ascending", { exact: true }).click();
  await expect.poll(async () => (await values("A1:B3")).join(" ")).toBe("A,1 B,2 C,3");

  await page.locator('[data-u-command="sheet.command.smart-toggle-filter"]:visible').locator("svg").first().click();
  await expect.poll(() => run("return Boolean(sheet.getFilter())")).toBe(true);
  await run('sheet.getFilter().setColumnFilterCriteria(0, { colId: 0, filters: { filters: ["C"] } })');
  await type("D1", "x");
  expect(await copy("A1:B3")).toBe("A\t1\nC\t3");
});

test("after a click on a starter sheet, typing goes to its first cell", async () => {
  const pane = playground.page.locator("#pane");
  await pane.getByRole("tab", { name: "Starter sheets" }).click();
  await pane.getByRole("button", { name: /^Bond calculator/ }).click();
  await pane.getByText("Added the sheet").waitFor();
  const start = await selected();
  await playground.page.keyboard.type("97\n", { delay: 30 });
  await expect.poll(() => value(start)).toBe(97);
});

test("the pane folds away, and at 800 px the bar is one line", async () => {
  const { page, click } = playground;
  const width = async (selector) => (await page.locator(selector).boundingBox()).width;
  await page.setViewportSize({ width: 800, height: 700 });
  await click("Hide pane");
  await expect.poll(() => width("#spreadsheet")).toBe(800);
  expect((await page.locator("#bar").boundingBox()).height).toBeLessThan(40);
  expect(await page.getByRole("link", { name: /^Install/ }).getAttribute("href")).toBe("install.html");
  await click("Show pane");
  expect(await width("#pane")).toBeGreaterThan(300);
});
