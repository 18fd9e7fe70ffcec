import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { serveFolder } from "../../../src/cli/static-server.js";
import { launchChromium, watchedPage } from "./chromium.js";

/** Until the spreadsheet is drawn, calculated and has all its tools. */
export async function started(page) {
  await page.locator("#loading").waitFor({ state: "detached" });
  await page.locator('[data-u-command="univer.command.undo"]').first().waitFor();
  await page.evaluate(() => globalThis.univerAPI.getFormula().onCalculationResultApplied());
}

/** Opens the built playground for a file of tests, none of which may cause an error or leave its origin. */
export function usePlayground({ locale = "en-US" } = {}) {
  const playground = {
    /** The active sheet's values in a range. */
    values: (address) => inSheet((sheet, range) => sheet.getRange(range).getValues(), address),
    value: async (address) => (await playground.values(address))[0][0],
    shown: (address) => inSheet((sheet, range) => sheet.getRange(range).getDisplayValue(), address),
    select: (address) => inSheet((sheet, range) => void sheet.getRange(range).activate(), address),
    set: (address, value) => inSheet((sheet, [range, to]) => void sheet.getRange(range).setValue(to), [address, value]),
    /** As a user does it: through the name box, then the keyboard. */
    async type(address, text, enter = true) {
      const { page } = playground;
      const nameBox = page.locator('[data-u-comp="defined-name"] input');
      await nameBox.fill(address);
      await nameBox.press("Enter");
      await page.keyboard.type(text, { delay: 30 });
      if (enter) await page.keyboard.press("Enter");
    },
    /** Runs statements in the page, with the open workbook as `book` and its active sheet as `sheet`. */
    run: (code) =>
      playground.page.evaluate(
        `(() => { const book = univerAPI.getActiveWorkbook(), sheet = book.getActiveSheet(); ${code} })()`,
      ),
    newSheet: () => playground.run("book.insertSheet()"),
    /** The active cell's address. */
    selected: () => playground.run("return sheet.getActiveCell().getA1Notation()"),
    /** The active sheet's range as it is shown. */
    display: (address) => inSheet((sheet, range) => sheet.getRange(range).getDisplayValues(), address),
    /** Through the system's clipboard, as if copied from another program. */
    async paste(address, text, html) {
      await playground.select(address);
      await playground.page.evaluate(
        (parts) => {
          const blobs = parts.map(([type, content]) => [type, new Blob([content], { type })]);
          return navigator.clipboard.write([new globalThis.ClipboardItem(Object.fromEntries(blobs))]);
        },
        [["text/plain", text], ...(html ? [["text/html", html]] : [])],
      );
      await playground.page.keyboard.press("Control+v");
    },
    async copy(address) {
      const { page } = playground;
      const read = () => page.evaluate(() => navigator.clipboard.readText());
      await page.evaluate(() => navigator.clipboard.writeText(""));
      await playground.select(address);
      await page.keyboard.press("Control+c");
      await expect.poll(read).not.toBe("");
      return read();
    },
    /** The lines under the page's bar. */
    notices: () => playground.page.locator("#notices").innerText(),
    click: (name) => playground.page.getByRole("button", { name }).click(),
    saved: () => playground.page.getByText("Saved in this browser").waitFor(),
    async reload() {
      await playground.page.reload();
      await started(playground.page);
    },
  };
  async function inSheet(work, argument) {
    const sheet = await playground.page.evaluateHandle(() => globalThis.univerAPI.getActiveWorkbook().getActiveSheet());
    return sheet.evaluate(work, argument);
  }
  let server, browser;
  beforeAll(async () => {
    [server, browser] = await Promise.all([serveFolder("dist/playground"), launchChromium()]);
    const permissions = ["clipboard-read", "clipboard-write"];
    const options = { viewport: { width: 1440, height: 860 }, locale, permissions };
    Object.assign(playground, await watchedPage(browser, options), { url: server.url });
    playground.page.context().setDefaultTimeout(60_000);
    await playground.page.goto(server.url);
    await started(playground.page);
  });
  afterEach(() => {
    expect(playground.problems.splice(0)).toEqual([]);
    expect(playground.requests).toContain(`${server.url}univer.js`);
    expect(playground.requests.filter((url) => !url.startsWith(server.url))).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  return playground;
}

export const near = (value, digits = 8) => expect.closeTo(value, digits);
