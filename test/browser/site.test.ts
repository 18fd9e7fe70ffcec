import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { serveFolder } from "../../src/cli/static-server.js";
import { launchChromium, watchedPage } from "./support/chromium.js";

const BASE = "https://example.com/tools/desk/";
const root = mkdtempSync(join(tmpdir(), "pricing-desk-site-"));
const servers = {};
const siteUrl = () => `${servers.site.url}tools/desk/`;
let browser;

beforeAll(async () => {
  execFileSync(process.execPath, ["dist/lib/cli/main.js", "site", join(root, "tools/desk"), "--base-url", BASE]);
  [servers.site, servers.local] = await Promise.all([serveFolder(root), serveFolder("dist/playground")]);
  browser = await launchChromium();
});

afterAll(async () => {
  await Promise.all([browser?.close(), servers.site?.close(), servers.local?.close()]);
  rmSync(root, { recursive: true });
});

async function open(url) {
  const watched = await watchedPage(browser, { permissions: ["clipboard-read", "clipboard-write"] });
  await watched.page.goto(url);
  return watched;
}

describe.each([
  ["the site's front page", siteUrl, BASE],
  ["the site's playground's install page", () => `${siteUrl()}playground/install.html`, BASE],
  ["the local playground's install page", () => `${servers.local.url}install.html`, "https://localhost:3000/"],
])("%s", (_, address, excelSite) => {
  test("copies each Sheets file whole, downloads the manifest, and has no broken link", async () => {
    const { page, problems } = await open(address());
    for (const file of ["Code.js", "Pane.js", "Sidebar.html"]) {
      await page.click(`button[data-file$="${file}"]`);
      await page.locator(`button[data-file$="${file}"] + span`, { hasText: "Copied." }).waitFor();
      const copied = await page.evaluate(() => navigator.clipboard.readText());
      expect(copied === readFileSync(`dist/sheets/${file}`, "utf8"), file).toBe(true);
    }
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByText("Download the manifest").click(),
    ]);
    expect(readFileSync(await download.path(), "utf8")).toContain(`"${excelSite}taskpane.html"`);
    expect(await page.getByText("npm run excel").count()).toBe(excelSite === BASE ? 0 : 1);
    for (const link of await page.$$eval("a", (links) => links.map(({ href }) => href))) {
      expect([link, (await page.request.get(link)).status()]).toEqual([link, 200]);
    }
    expect(problems).toEqual([]);
    await page.close();
  });
});

test("where the clipboard is refused, the script is shown ready to copy by hand", async () => {
  const { page } = await open(siteUrl());
  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("refused"))));
  await page.getByText("Copy the script").click();
  const selected = await page.locator("textarea").evaluate((box) => box.selectionEnd - box.selectionStart);
  expect(selected).toBe(readFileSync("dist/sheets/Code.js", "utf8").length);
  await page.close();
});

test("the playground calculates under the site's sub-path, and leads to the install page", async () => {
  const site = siteUrl();
  const { page, problems, requests } = await open(site);
  await page.getByText("Try it in your browser").click();
  // The chart has points only once the formulas have given numbers.
  await page.locator("#pane svg circle").first().waitFor();
  const link = await page
    .locator('a[href$="install.html"]')
    .first()
    .evaluate(({ href }) => href);
  expect(link).toBe(`${site}playground/install.html`);
  expect(requests.filter((url) => !url.replace(/^blob:.*/, site).startsWith(site))).toEqual([]);
  expect(problems).toEqual([]);
  await page.close();
});
