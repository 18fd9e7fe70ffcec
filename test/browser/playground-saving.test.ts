import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { near, started, usePlayground } from "./support/playground.js";

// Each test goes on from the one before, as page loads are slow.
const playground = usePlayground();
const { click, notices, reload, run, saved, set, shown, type, value, values } = playground;

/** The stored text, straight from IndexedDB. With `text`, it is replaced first. */
function storedText(text) {
  return playground.page.evaluate(async (replacement) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(globalThis.indexedDB.open("pricing-desk"));
    const table = database.transaction("playground", "readwrite").objectStore("playground");
    if (replacement) table.put(replacement, "work");
    return done(table.get("work"));
  }, text);
}

async function newTab() {
  const page = await playground.page.context().newPage();
  await page.goto(playground.url);
  await started(page);
  return page;
}

// First, because the browser looks at its quota again only some time after a write.
test("a full store is reported, and saving goes on once there is room", async () => {
  const session = await playground.page.context().newCDPSession(playground.page);
  const { origin } = new URL(playground.url);
  expect(await storedText()).toBeUndefined();
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await set("M1", "too much");
  await expect.poll(notices).toContain("store is full");
  expect(await playground.page.locator("#saved").innerText()).toBe("Not saved");
  await session.send("Storage.overrideQuotaForOrigin", { origin });
  await set("M1", "");
  await saved();
  expect(await notices()).toBe("");
});

test("typed work comes back after a crash", async () => {
  await type("C5", "2027-05-15");
  await type("F9", "100");
  await run("sheet.insertRowsBefore(0, 2)");
  await saved();
  const crashed = playground.page;
  const session = await crashed.context().newCDPSession(crashed);
  await Promise.all([crashed.waitForEvent("crash"), void session.send("Page.crash").catch(() => undefined)]);
  playground.page = await newTab();
  await crashed.close();
  // At par on a coupon date, a bond yields its coupon.
  await expect.poll(() => value("G11")).toEqual(near(0.0425));
  await expect.poll(() => playground.page.locator("#pane circle").count()).toBe(7);
});

test("a tab never overwrites another's work unasked, even if it missed the news", async () => {
  const [first, second] = [playground.page, await newTab()];
  expect(await notices()).toBe("");
  await second.evaluate("void (BroadcastChannel.prototype.postMessage = () => {})");
  playground.page = second;
  await set("M1", "from the second tab");
  await saved();

  playground.page = first;
  await set("M1", "from the first tab");
  await expect.poll(notices).toContain("Another tab has saved different work");
  expect(await storedText()).toContain("from the second tab");
  await click("Save this tab over it");
  await saved();
  expect(await storedText()).toContain("from the first tab");
  await second.getByText("Another tab has saved different work").waitFor();
  await second.close();
});

test("work stored in version 1 opens whole", async () => {
  await storedText(readFileSync("test/hosts/playground/saved-work-v1.json", "utf8"));
  await reload();
  expect(await run("return [sheet.getSheetName(), book.getNumSheets()]")).toEqual(["Bonds", 2]);
  await expect.poll(() => values("E2:E3")).toEqual([[near(0.04)], [near(0.05)]]);
  expect([await shown("B2"), await shown("C2"), await value("A3")]).toEqual(["2031-05-15", "4.000%", "037833100"]);
  expect(await run('return sheet.getRange("F2").getDataValidation().getCriteriaValues()[1]')).toContain("GILT");
  expect(await run("return sheet.getFilter().getRange().getA1Notation()")).toBe("A1:F3");
  expect(await playground.page.locator("#pane circle").first().textContent()).toMatch(/^Sample 2031: Yield 4\.000%/);
  expect(await playground.page.locator("#pane text.name").allTextContents()).toEqual(["Sample 2031", "037833100"]);
});

test("work from a later version is left alone until the user starts afresh", async () => {
  const later = '{"version":2}';
  await storedText(later);
  await reload();
  await set("M1", "unsaved");
  expect(await notices()).toContain("is from a later version");
  await click("Start afresh");
  await click("Keep my work");
  expect(await storedText()).toBe(later);
  await click("Start afresh");
  await Promise.all([playground.page.waitForEvent("load"), click("Delete and start afresh")]);
  await started(playground.page);
  expect([await storedText(), await notices(), await shown("M1")]).toEqual([undefined, "", ""]);
});

test("a blocked store is reported, the sheet still works, and leaving asks first", async () => {
  const { page } = playground;
  await page.addInitScript(() => {
    globalThis.IDBFactory.prototype.open = () => {
      throw new DOMException("denied", "SecurityError");
    };
  });
  await reload();
  expect(await notices()).toContain("blocking its store");
  await type("C19", "0");
  await expect.poll(() => value("K19")).toBe(15);
  const [dialog] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe("beforeunload");
  await dialog.accept();
});
