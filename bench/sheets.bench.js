import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import vm from "node:vm";
import { appsScriptServices, startSheets } from "../test/support/sheets-runtime.js";
import { sampleBonds } from "./support/bonds.js";
import { median, target } from "./support/measure.js";

const ZONE = "America/New_York";
const codeIn = (checkout) => readFileSync(`${checkout}/dist/sheets/Code.js`, "utf8");

const DATES = [new Date("2026-12-21T05:00Z"), new Date("2030-05-15T04:00Z")];
const LIST = [
  ["maturity", "coupon", "price"],
  [DATES[1], 0.0425, 98.5],
];

/** From the family that is always built, a small family, the largest, and the one that builds them all. */
const FIRST_CALLS = {
  BONDPRICE: (sheets) => sheets.BONDPRICE(...DATES, 0.0425, 0.047, "", "UST") > 0,
  BSCALL: (sheets) => sheets.BSCALL(100, 105, 0.05, 0.2, 0.5) > 0,
  BONDBOOK: (sheets) => sheets.BONDBOOK(LIST, DATES[0])[1][1] > 0,
  WHY: (sheets) => sheets.WHY("YTM", ...DATES, 5, 98.5).startsWith("coupon"),
};

/** Sheets starts afresh for every formula, so each timing is a new process. */
function timeColdStart(code, name) {
  const { globals } = appsScriptServices(ZONE);
  globals.Utilities.formatDate(new Date(), ZONE, "yyyy-MM-dd'T'HH:mm:ss'Z'"); // The stand-in's own start-up.
  Object.assign(globalThis, globals);
  const start = performance.now();
  vm.runInThisContext(code);
  if (!FIRST_CALLS[name](globalThis)) throw new Error(`${name} gave no answer`);
  return performance.now() - start;
}

function compareStarts(name) {
  const checkouts = process.env.RELEASED ? [".", process.env.RELEASED] : ["."];
  const startIn = (checkout) => Number(execFileSync(process.execPath, [import.meta.filename, checkout, name]));
  const rounds = Array.from({ length: 21 }, () => checkouts.map(startIn));
  const [ours, released] = checkouts.map((_, at) => median(rounds.map((starts) => starts[at])));
  console.log(
    `  load and a first ${name}: ${ours.toFixed(1)} ms${released ? `, and in the release ${released.toFixed(1)}` : ""}`,
  );
  if (released && name === "BONDPRICE") target("  times the release's", ours / released, { atMost: 1.25 });
}

function serviceCalls(name, ...args) {
  const { call, usage } = startSheets(ZONE);
  if (!call(name, ...args).every(([cell]) => Number.isFinite(cell))) throw new Error(`${name} gave an error`);
  return usage.calls;
}

const [checkout, firstCall] = process.argv.slice(2);
if (firstCall) {
  console.log(timeColdStart(codeIn(checkout), firstCall));
} else {
  target("Code.js in kB", Buffer.byteLength(codeIn(".")) / 1000, { atMost: 320 });
  for (const name of Object.keys(FIRST_CALLS)) compareStarts(name);

  const dateCell = (serial) => ({ date: new Date(Date.UTC(1899, 11, 30 + serial)).toISOString().slice(0, 10) });
  const maturities = sampleBonds(10_000).map(({ maturity }) => [dateCell(maturity)]);
  const forBonds = (rows) => serviceCalls("BONDPRICE", { date: "2026-12-21" }, rows, 0.05, 0.04);
  console.log(`  service calls for one bond: ${forBonds(maturities.slice(0, 1))}`);
  console.log(`  service calls for 10,000 maturities over 30 years: ${forBonds(maturities)}`);
}
