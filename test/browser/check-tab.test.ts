import { describe, expect, test } from "vitest";
import { cellAddress, cornerOf } from "../../src/starters/address.js";
import { usePanes, worstContrast } from "../hosts/support/pages.js";
import { sheetOf, shown } from "../hosts/support/sheet-data.js";
import { checkTab, expectSlipsExplained, expectSlipsListed, filledDown, slipSheet } from "../hosts/support/slips.js";

const { openTaskPane, openSidebar } = usePanes();

/** Each opens the pane on a workbook, and gives the ways to select a cell, see which is selected, and see the sheets. */
const HOSTS = {
  Excel: async (settings, colorScheme) => {
    const watched = await openTaskPane(settings, colorScheme);
    const { page } = watched;
    return {
      ...watched,
      select: (address) =>
        page.evaluate(`book.selected = ${JSON.stringify(cornerOf(address))}; book.raise("selected")`),
      selected: async () => cellAddress(await page.evaluate("book.selected")),
      sheets: () => page.evaluate("book.sheets"),
      requestCount: () => page.evaluate("book.syncs"),
    };
  },
  Sheets: async (settings, colorScheme) => {
    const watched = await openSidebar(structuredClone(settings), colorScheme);
    const { book, calls } = watched;
    return {
      ...watched,
      select: (address) => void (book.selected = cornerOf(address)),
      selected: () => cellAddress(book.selected),
      sheets: () => book.sheets,
      requestCount: () => calls.filter((name) => name !== "pricingDeskSelected").length,
    };
  },
};

describe.each([
  ["Excel", "DESK."],
  ["Sheets", ""],
])("in %s", (name, prefix) => {
  const sheets = [sheetOf("Slips", slipSheet(prefix))];

  test("each slip is explained in its cell and listed for the sheet, and no cell changes", async () => {
    const host = await HOSTS[name]({ sheets });
    const tab = await checkTab(host.page);
    await expectSlipsExplained(tab, host.select);
    await expectSlipsListed(tab, host.selected);
    expect(await host.sheets()).toEqual(sheets);
    expect(host.problems).toEqual([]);
  });

  test("names and other sheets are followed, and users' text stays text", async () => {
    const markup = "<img src=x onerror=alert(1)>";
    const contents = { A1: [`=${prefix}YTM(Settle, "5Y", 5%, '<b>Marks'!B2)`, "#VALUE!"], B1: { date: "2026-07-15" } };
    const { page } = await HOSTS[name]({
      sheets: [sheetOf("<i>Desk", contents), sheetOf("<b>Marks", { B2: markup })],
      names: { Settle: "='<i>Desk'!$B$1" },
      zone: "Asia/Tokyo",
    });
    const { cell, sheet, checkSheet } = await checkTab(page);
    await checkSheet();
    await expect.poll(() => cell.textContent()).toContain(`price"${markup}"<b>Marks!B2`);
    expect(await cell.textContent()).toMatch(/^<i>Desk!A1.*settlement2026-07-15Settle \(B1\)/);
    expect(await sheet.textContent()).toContain(`price "${markup}" is not a price`);
    expect(await page.locator("#pane img, #pane i").count()).toBe(0);
  });

  test("10,000 formulas take few requests, and the pane goes on drawing", async () => {
    const contents = filledDown(prefix, 10_000, (row) => row % 40 === 0);
    const { page, requestCount } = await HOSTS[name]({ sheets: [sheetOf("Big", contents)] });
    const { sheet, checkSheet } = await checkTab(page);
    await page.evaluate(() => {
      const drawn = (window.drawn = new Set());
      const note = () => (drawn.add(document.querySelector("progress").value), requestAnimationFrame(note));
      note();
    });
    expect(await checkSheet()).toBe("Big, 10,000 pricing formulas: 250 cells in doubt.");
    expect(await page.evaluate("drawn.size")).toBeGreaterThanOrEqual(5);
    expect(await requestCount()).toBeLessThan(60);
    for (const left of [150, 50]) await sheet.getByRole("button", { name: `Show more (${left} left)` }).click();
    expect(await sheet.getByRole("button").last().textContent()).toMatch(/^B9961 · Doubt/);
  });

  test.each(["light", "dark"])("it is legible and fits its width in %s", async (colorScheme) => {
    const { page } = await HOSTS[name]({ sheets, selected: cornerOf("D1") }, colorScheme);
    const { cell, checkSheet } = await checkTab(page);
    await checkSheet();
    await cell.getByText("Doubt").waitFor();
    expect(await page.evaluate(worstContrast)).toBeGreaterThanOrEqual(4.5);
    const overflows = (nodes) => nodes.filter((node) => node.scrollWidth > node.clientWidth).length;
    expect(await page.locator("html, .scrolls").evaluateAll(overflows)).toBe(0);
  });
});

test("Excel says why it cannot read a cell that is being edited, and explains it once it is calculated", async () => {
  const { page } = await HOSTS.Excel({
    editing: true,
    sheets: [sheetOf("Desk", { A1: ["=DESK.BONDPRICE(0, 5, 5%, 5%)", 100] })],
  });
  const { cell, checkSheet } = await checkTab(page);
  expect(await checkSheet()).toBe("Could not check the sheet. Excel is in cell-editing mode.");
  await expect.poll(() => cell.textContent()).toBe("Could not read the cell. Excel is in cell-editing mode.");
  await page.evaluate("book.editing = false; book.raise('calculated')");
  await expect.poll(() => cell.textContent()).toContain("Nothing looks wrong.");
});

test("Sheets finds a spill's formula among others, reads decimal commas, and asks nothing while the tab is shut", async () => {
  const contents = {
    A1: ["=BONDRISK(0; 5; 4,5%; {99,5; -1})", shown("BONDRISK", 0, 5, 0.045, [[99.5], [-1]])],
    J1: ["=1+1", 2],
    A5: ["=BONDPRICE(0; 5; 5%; 5%)", 100],
    C5: "typed",
  };
  const { page, select, calls } = await HOSTS.Sheets({ sheets: [sheetOf("Desk", contents)], selected: cornerOf("C3") });
  await page.waitForTimeout(1200);
  expect(calls).toEqual(["pricingDeskHasTimeZone"]);
  const { cell } = await checkTab(page);
  await expect
    .poll(() => cell.textContent())
    .toMatch(/C3 is part of the result of A1.*price -1 must be above 0.*coupon4.5%/);
  select("C5");
  await expect.poll(() => cell.textContent()).toMatch(/^Desk!C5Select a cell with/);
});
