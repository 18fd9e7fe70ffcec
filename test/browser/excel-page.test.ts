import { parse } from "acorn";
import { expect, test } from "vitest";
import { CATALOGUE } from "../../src/functions/catalogue.js";
import { STARTERS } from "../../src/starters/starters.js";
import { OFFICE_JS, usePanes, worstContrast } from "../hosts/support/pages.js";

const { openTaskPane } = usePanes();

async function openPane(settings, colorScheme) {
  const watched = await openTaskPane(settings, colorScheme);
  const { page } = watched;
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  return { ...watched, press, book: () => page.evaluate("book"), status: () => page.getByRole("status").textContent() };
}

test("registers every formula, and asks the outside world only for office.js", async () => {
  const { page, problems, requests, site, status } = await openPane();
  await page.getByRole("button", { name: "Price-yield grid" }).click();
  await expect.poll(status).toBe("Added the sheet “Price-yield grid”.");
  expect(await page.evaluate("associated")).toEqual(CATALOGUE.map(({ name }) => name));
  expect(requests.filter((url) => !url.startsWith(site))).toEqual([OFFICE_JS]);
  expect(await page.getByRole("alert").textContent()).toBe("");
  expect(problems).toEqual([]);
});

test("lists each starter sheet once, under its group", async () => {
  const { page } = await openPane();
  const listed = await page.locator(".card").evaluateAll((cards) =>
    cards.map((card) => {
      let heading = card;
      while (heading.tagName !== "H2") heading = heading.previousElementSibling;
      return `${heading.textContent}: ${card.firstChild.textContent}`;
    }),
  );
  expect(listed.slice(0, -1).sort()).toEqual(STARTERS.map(({ group, name }) => `${group}: ${name}`).sort());
  expect(listed.at(-1)).toMatch(/Self-check$/);
});

test("works by keyboard alone", async () => {
  const { page, press, book, status } = await openPane();
  await press("Tab", "ArrowRight", "Tab");
  await page.keyboard.type("yield to worst");
  await press("ArrowDown", "Enter", "Tab", "Enter");
  await expect.poll(status).toBe("Inserted in Sheet1!A1.");
  expect((await book()).active.cells.A1.typed).toMatch(/^=DESK\.YTW\(/);
  expect(await page.getByRole("link", { name: "Reference" }).getAttribute("href")).toBe("help.html#YTW");

  await press("Escape", "Control+a");
  await page.keyboard.type("=desk.ytm(");
  await press("Enter", "Tab", "Enter");
  await expect.poll(status).toMatch(/^Sheet1!A1 is not empty/);
  await press("Escape");
  expect(await status()).toBe("Left Sheet1!A1 as it was.");
  await press("Enter");
  await expect.poll(status).toMatch(/is not empty/);
  await press("Tab", "Enter");
  await expect.poll(async () => (await book()).active.cells.A1.typed).toMatch(/^=DESK\.YTM\(/);
});

test("warns of a 1904 workbook, and its formulas refuse dates, until the setting is off", async () => {
  const { page } = await openPane({ uses1904: true });
  const warning = () => page.getByRole("alert").textContent();
  await expect.poll(warning).toMatch(/1904 date system/);
  const prices = () => page.evaluate("[46000, 0].map((day) => pricingDesk.run('BONDPRICE', [day, 5, 0, 0])[0][0])");
  expect(await prices()).toEqual(["#VALUE!", 100]);
  await page.evaluate("book.uses1904 = false; dispatchEvent(new Event('focus'))");
  await expect.poll(warning).toBe("");
  expect(await prices()).toEqual([100, 100]);
  await page.evaluate("book.uses1904 = true; book.raise('calculated')");
  await expect.poll(prices).toEqual(["#VALUE!", 100]);
});

test("tells Internet Explorer, in script that it can parse, to install WebView2", async () => {
  const { page } = await openPane();
  const notice = page.getByText("cannot run here");
  expect(await notice.isVisible()).toBe(false);
  const inline = await page.locator("script:not([src], [type])").allTextContents();
  expect(inline.map((code) => parse(code, { ecmaVersion: 5 }).type)).toEqual(["Program"]);

  await page.addInitScript("document.documentMode = 11");
  await page.route(/(functions|taskpane)\.js$/, (route) => route.fulfill({ body: "not parsed" }));
  await page.reload();
  expect(await notice.isVisible()).toBe(true);
  expect(await notice.textContent()).toMatch(/Install the\s+Microsoft Edge WebView2 Runtime/);
});

test("says why Excel refused, and then works again", async () => {
  const { page, status, problems } = await openPane({ editing: true });
  const card = page.getByRole("button", { name: "Bond book" });
  await card.click();
  await expect.poll(status).toBe("Could not insert Bond book. Excel is in cell-editing mode.");
  await page.evaluate("book.editing = false");
  await card.dblclick();
  await expect.poll(status).toMatch(/^Added/);
  expect(await page.evaluate("book.sheets.length")).toBe(2);
  expect(problems).toEqual([]);
});

test("shows a sheet's name as text", async () => {
  const { page, press, status } = await openPane();
  await page.evaluate("book.active.name = '<i>Q&A'");
  await press("Tab", "ArrowRight", "Tab", "Enter", "Tab", "Enter");
  await expect.poll(status).toBe("Inserted in <i>Q&A!A1.");
});

test.each([
  ["light", {}, "light"],
  ["dark", {}, "dark"],
  ["light", { theme: { bodyBackgroundColor: "#262626" } }, "dark"],
])("is legible at 320 px on a %s system with %j", async (system, settings, theme) => {
  const { page } = await openPane({ ...settings, uses1904: true }, system);
  await page.getByRole("tab", { name: "Formulas" }).click();
  await page.evaluate(() => document.querySelectorAll("details").forEach((entry) => (entry.open = true)));
  expect(await page.locator("html").evaluate((root) => getComputedStyle(root).colorScheme)).toBe(theme);
  expect(await page.evaluate(worstContrast)).toBeGreaterThanOrEqual(4.5);
  const overflows = (nodes) => nodes.map((node) => node.scrollWidth - node.clientWidth);
  expect(await page.locator("html, .scrolls").evaluateAll(overflows)).toEqual([0, 0, 0, 0, 0]);
});
