import { beforeAll, expect, test, vi } from "vitest";
import { cornerOf } from "../../src/starters/address.js";
import { STARTERS } from "../../src/starters/starters.js";
import { checkTab, expectSlipsExplained, expectSlipsListed, slipSheet } from "../hosts/support/slips.js";
import { usePlayground } from "./support/playground.js";

const playground = usePlayground();
const { newSheet, run, select, selected, set, type, value } = playground;

/** The colour of the corner that the grid draws on a cell. */
function mark(address) {
  const { row, column } = cornerOf(address);
  return run(`return sheet.getSheet().getCell(${row}, ${column})?.markers?.tl?.color`);
}

async function hover(address) {
  const { page } = playground;
  const { startX, endX, startY, endY } = await run(`return sheet.getRange("${address}").getCell()`);
  const grid = await page.locator("canvas[id^=univer-sheet-main-canvas]").boundingBox();
  await page.mouse.move(grid.x + (startX + endX) / 2, grid.y + (startY + endY) / 2, { steps: 2 });
  return page.locator("#cell-tip");
}

let tab;
beforeAll(async () => {
  await newSheet();
  for (const [address, content] of Object.entries(slipSheet("")))
    await set(address, Array.isArray(content) ? content[0] : (content.date ?? content));
  await vi.waitUntil(async () => (await value("D7")) === "#VALUE!", { timeout: 20_000 });
  tab = await checkTab(playground.page);
});

test("each slip is explained in its cell and listed for the sheet, and no cell changes", async () => {
  const stored = () => run("return sheet.getSheet().getCellMatrix().getMatrix()");
  const before = await stored();
  await expectSlipsExplained(tab, select);
  await expectSlipsListed(tab, selected);
  expect(await stored()).toEqual(before);
});

test("an error and a doubt are marked differently, and explain themselves on hover until they are put right", async () => {
  await expect.poll(() => mark("D1")).toBeDefined();
  expect(new Set([await mark("D1"), await mark("D4"), await mark("D7")]).size).toBe(2);
  expect(await mark("D8")).toBeUndefined();
  expect(await (await hover("D1")).innerText()).toMatch(/^Doubt\nBONDPRICE: yield 4\.7/);
  expect(await (await hover("D7")).innerText()).toMatch(/^Error\nYTM: price "par"/);
  expect(await (await hover("D8")).isVisible()).toBe(false);

  await select("D1");
  await set("A2", 0.047);
  await expect.poll(() => tab.cell.textContent()).toMatch(/D1Nothing looks wrong/);
  await expect.poll(() => mark("D1")).toBeUndefined();
  await run("sheet.insertRowsBefore(0, 2)");
  await expect.poll(() => mark("D7")).toBeUndefined();
  expect(await (await hover("D6")).innerText()).toContain("99-16");
});

test("typed, filled-down and named formulas are followed, and a finding far down is scrolled to", async () => {
  await newSheet();
  await type("A1", "=YTM(0,5,5%,99-08)");
  await select("A1");
  await expect.poll(() => tab.cell.textContent()).toContain('type "99-08"');

  await set("C1", "=ZEROCURVE(0, {1;5}, {0.03;0.04})");
  await set("A400", 0.05);
  await set("A401", "<b>high</b>");
  await run('book.insertDefinedName("Years", sheet.getSheetName() + "!$A$2")');
  await set("A2", 5);
  await set("B400", "=BONDPRICE(0, Years, ZERORATE(C$1#, 5), A400)");
  await run('return sheet.getRange("B400").autoFill(sheet.getRange("B400:B401"))');
  await expect.poll(() => value("B401")).toBe("#VALUE!");
  await tab.checkSheet();
  await tab.sheet.getByRole("button", { name: "B401" }).click();
  await expect.poll(() => tab.cell.textContent()).toMatch(/maturity5Years \(A2\)coupon4%.*yield"<b>high<\/b>"A401/);
  await expect.poll(() => run("return sheet.getVisibleRange().startRow")).toBeGreaterThan(380);
});

test.each(STARTERS)("the starter sheet $name is checked in full, and raises no doubt", async ({ name }) => {
  const { page } = playground;
  await page.getByRole("tab", { name: "Starter sheets" }).click();
  await page
    .locator(".card")
    .filter({ has: page.getByText(name, { exact: true }) })
    .click();
  await expect.poll(() => page.locator("#pane [role=status]").textContent()).toContain(`Added the sheet “${name}`);
  const { sheet, checkSheet } = await checkTab(page);
  const findings = async () => [await checkSheet(), ...(await sheet.locator(".note").allTextContents())];
  await expect.poll(findings).toEqual([expect.stringMatching(/, [1-9]\d* pricing formulas?: no errors or doubts/)]);
});
