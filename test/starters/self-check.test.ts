import { DateSystem } from "@univerjs/core";
import { expect, test } from "vitest";
import { EXCEL_DIALECT } from "../../src/hosts/excel/pane/dialect.js";
import { PLAYGROUND_DIALECT } from "../../src/hosts/playground/app/dialect.js";
import { selfCheck } from "../../src/starters/self-check.js";
import { planOf } from "../../src/starters/starter.js";
import { calculate } from "./calculate.js";
import { LIKE_EXCEL, withArguments, withCells, withHost, without, withResult } from "./hosts.js";

async function run({ dialect = PLAYGROUND_DIALECT, ...host } = {}) {
  // The widest range takes Univer a second, so it is cut down here. The browser's test has it whole.
  const plan = JSON.parse(JSON.stringify(planOf(selfCheck(dialect), dialect)).replace("(5200, 40)", "(5, 40)"));
  const rows = await calculate(plan, { prefix: dialect.prefix, ...host });
  const checks = rows.filter(([, , verdict]) => verdict === 0 || verdict === 1);
  const claims = (list) => list.map(([, claim]) => claim);
  return { summary: rows[3][1], all: claims(checks), failed: claims(checks.filter(([, , verdict]) => verdict === 0)) };
}

const isDate = (cell) => typeof cell === "number" && cell > 40_000 && cell < 50_000;
const inSummer = (day) => day > 47_600;
const HOUR = 1 / 24;

test("passes on a host that behaves as assumed", async () => {
  const { summary, all, failed } = await run();
  expect(failed).toEqual([]);
  expect(summary).toBe(`All ${all.length} checks pass`);
});

test("passes with Excel's prefix, and its 0 for a blank", async () => {
  expect((await run(LIKE_EXCEL)).failed).toEqual([]);
});

test("fails every row that needs the formulas when they are not loaded", async () => {
  const { summary, all, failed } = await run({ formulas: [], dialect: EXCEL_DIALECT });
  expect(failed).toEqual(all.filter((claim) => !claim.includes("1900")));
  expect(summary).toBe(`${all.length - 1} of ${all.length} checks FAIL`);
});

test.each([
  ["DV01 does not register", without("DV01"), [/^DV01/]],
  ["PVBP does not register", without("PVBP"), [/^PVBP/]],
  ["a long declaration is refused", without("BONDBASIS"), [/longest/]],
  [
    "dates count from 1904",
    { workbook: { dateSystem: DateSystem.Date1904 } },
    [
      /1900/,
      /January date arrives/,
      /July date arrives/,
      /late in the day/,
      /January date comes/,
      /July date comes/,
      /9999/,
    ],
  ],
  [
    "summer time is missed going in",
    withCells((cell) => (isDate(cell) && inSummer(cell) ? cell - HOUR : cell)),
    [/July date arrives/],
  ],
  ["times arrive an hour late", withCells((cell) => (isDate(cell) ? cell + HOUR : cell)), [/late in the day/]],
  [
    "summer time is missed coming out",
    withHost((host) => ({ date: (day) => host.date(inSummer(day) ? day + HOUR : day) })),
    [/July date comes/],
  ],
  ["a skipped argument arrives as 0", withArguments((args) => args.map((arg) => arg ?? 0)), [/skipped/]],
  ["a blank arrives as 1", withCells((cell) => cell ?? 1), [/blank optional/, /blank required/, /blank row/]],
  ["a percentage arrives as 5", withCells((cell) => (cell === 0.05 ? 5 : cell)), [/percentage/, /curve/]],
  ["32nds are worked out", withCells((cell) => (cell === "99-16" ? 83 : cell)), [/32nds/]],
  ["FALSE arrives as a blank", withArguments((args) => args.map((arg) => (arg === false ? null : arg))), [/FALSE/]],
  ["only one term arrives", withArguments((args) => (args[6] === "face" ? args.slice(0, 8) : args)), [/Terms repeat/]],
  [
    "errors are only text",
    withHost(() => ({ error: () => "error" })),
    [/blank required/, /#VALUE!/, /#NUM!/, /passes through/],
  ],
  [
    "a term gets one cell of its range",
    withArguments((args) => args.map((arg, at) => (at === 7 && Array.isArray(arg) ? arg[0][0] : arg))),
    [/term takes a range/],
  ],
  [
    "a spill keeps one column",
    withResult((rows) => (rows.length === 3 ? rows.map(([cell]) => [cell]) : rows)),
    [/grid/],
  ],
  ["text in a range is lost", withCells((cell) => (cell === "as of" ? "" : cell)), [/straight into/, /curve/]],
  [
    "a result in 32nds becomes a date",
    withResult((rows) => (rows[0][0] === "12-08" ? [[46_364]] : rows)),
    [/result in 32nds/],
  ],
  [
    "empty text arrives as text",
    withArguments((args) => args.map((arg) => (arg === "" ? "empty" : arg))),
    [/Empty text/],
  ],
  ["CHECK does not register", without("CHECK"), [/^CHECK/]],
  ["a wide range does not arrive", withArguments((args) => (args[1]?.[0]?.length === 40 ? [] : args)), [/40 columns/]],
  ["long results are cut", withResult((rows) => rows.slice(0, 5000)), [/10,000/]],
  [
    "an error spoils its whole spill",
    withResult((rows) => rows.find(([cell]) => cell.isError?.())?.map((cell) => [cell]) ?? rows),
    [/blank row/, /Good rows/, /#VALUE!/, /#NUM!/, /passes through/],
  ],
])("fails just the right rows when %s", async (_, host, rows) => {
  expect((await run(host)).failed).toEqual(rows.map((row) => expect.stringMatching(row)));
});
