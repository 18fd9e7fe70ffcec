import { readFileSync } from "node:fs";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { serveFolder } from "../../../src/cli/static-server.js";
import { launchChromium, watchedPage } from "../../browser/support/chromium.js";
import { startAppsScript } from "./apps-script.js";

// The built pane in Chromium, with a stand-in behind it.

export const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";

async function narrowPage(browser, width, colorScheme) {
  const watched = await watchedPage(browser, { viewport: { width, height: 640 }, colorScheme });
  onTestFinished(() => watched.page.close());
  return watched;
}

/** Excel's page from `server`, with the stand-in served in place of office.js. Its `book` is a global of the page. */
async function openTaskPane(browser, server, settings = {}, colorScheme = "light") {
  const watched = await narrowPage(browser, 320, colorScheme);
  const body = `{${readFileSync("test/hosts/support/office.js", "utf8").replace(/^export /gm, "")}
    const { book, globals } = startOffice(${JSON.stringify(settings)});
    const associated = [];
    Object.assign(window, globals, { book, associated, CustomFunctions: { associate: (id) => associated.push(id) } });}`;
  await watched.page.route(
    (url) => !url.href.startsWith(server.url),
    (route) =>
      route.request().url() === OFFICE_JS ? route.fulfill({ contentType: "text/javascript", body }) : route.abort(),
  );
  await watched.page.goto(`${server.url}taskpane.html`);
  return { ...watched, site: server.url };
}

/** google.script.run, which carries only plain data, and only to top-level functions. */
function installScriptRun() {
  const runner = (success, failure) =>
    new Proxy(
      {
        withSuccessHandler: (handler) => runner(handler, failure),
        withFailureHandler: (handler) => runner(success, handler),
      },
      {
        get: (own, name) =>
          own[name] ??
          ((...args) =>
            void globalThis.onServer(name, JSON.stringify(args)).then((json) => success(JSON.parse(json)), failure)),
      },
    );
  globalThis.google = { script: { run: runner() } };
}

function refuseDates(key, value) {
  if (typeof this[key]?.getTime === "function") throw new Error("A Date cannot be sent to a sidebar.");
  return value;
}

/** The sidebar that the menu opens. `calls` names each call to the server; the setting `refusal` fails them all. */
async function openSidebar(browser, settings = {}, colorScheme = "light") {
  const { book, script } = startAppsScript(settings);
  script.onOpen();
  script[book.menus[0].items[0].functionName]();
  const watched = await narrowPage(browser, 300, colorScheme);
  const calls = [];
  await watched.page.exposeFunction("onServer", (name, args) => {
    calls.push(name);
    if (book.refusal) throw new Error(book.refusal);
    return JSON.stringify(script[name](...JSON.parse(args)) ?? null, refuseDates);
  });
  await watched.page.evaluate(installScriptRun);
  await watched.page.setContent(book.sidebar);
  return { ...watched, book, calls };
}

/** Starts Chromium and Excel's site for a file of tests. Each way to open the pane takes settings and a colour scheme. */
export function usePanes() {
  let server, browser;
  beforeAll(async () => {
    [server, browser] = await Promise.all([serveFolder("dist/excel"), launchChromium()]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  return {
    openTaskPane: (...options) => openTaskPane(browser, server, ...options),
    openSidebar: (...options) => openSidebar(browser, ...options),
  };
}

/** The lowest contrast between any visible text and what is behind it, by WCAG 2's formula. */
export function worstContrast() {
  const luminance = (color) =>
    color
      .match(/\d+/g)
      .slice(0, 3)
      .map((part) => (part <= 10 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4))
      .reduce((sum, part, index) => sum + part * [0.2126, 0.7152, 0.0722][index], 0.05);
  const behind = (node) => {
    const { backgroundColor } = globalThis.getComputedStyle(node);
    return backgroundColor.startsWith("rgba") ? behind(node.parentElement) : backgroundColor;
  };
  const ratios = [...globalThis.document.querySelectorAll("#pane *")].map(
    (node) => luminance(globalThis.getComputedStyle(node).color) / luminance(behind(node)),
  );
  return Math.min(...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
}
