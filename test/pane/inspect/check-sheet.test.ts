import { expect, test } from "vitest";
import { shown } from "../../hosts/support/sheet-data.js";
import { filledDown } from "../../hosts/support/slips.js";
import { column } from "../../support/formulas.js";
import { inspecting } from "./support.js";

test("lists every error and doubt in reading order, with equal neighbours as one", async () => {
  const { findings, check } = inspecting({
    B1: 99,
    B2: "par",
    B3: "par",
    B4: 101,
    D1: ["=DESK.BONDRISK(0, 5, 5%, B1:B4)", shown("BONDRISK", 0, 5, 0.05, column(99, "par", "par", 101))],
    A7: ["=1/0", "#DIV/0!"],
    B7: ["=DESK.BONDPRICE(0, 5, 5%, 4.7)", shown("BONDPRICE", 0, 5, 0.05, 4.7)],
    C7: ["=DESK.BONDPRICE(0, 5, 5%, 5%)", 100],
    AJ400: ["=DESK.YTM(0, 5, 5%, OFFSET(B1, 0, 0))", 0.05],
    A8: "#1 idea",
    A9: "text about YTM(0, 5, 5%, 99-16)",
  });
  expect(await findings()).toEqual(["D3:K4 error", "A7 error", "B7 doubt", "AJ400 unchecked"]);
  expect((await check()).formulas).toBe(4);
});

test("lists errors that the spreadsheet has translated", async () => {
  const { findings } = inspecting({ A1: ['=1+"x"', "#¡VALOR!"], A3: ['=1+"x"', "#ЗНАЧ!"] });
  expect(await findings()).toEqual(["A1 error", "A3 error"]);
});

test("flags only the formula's own cell where its result has no room", async () => {
  const { findings } = inspecting({ A1: ["=DESK.BONDPRICE(0, 5, 5%, {4.7;4.8})", "#SPILL!"], A2: "mine" });
  expect(await findings()).toEqual(["A1 error"]);
});

test("finds nothing on an empty sheet", async () => {
  expect(await inspecting({}).check()).toEqual({ formulas: 0, findings: [] });
});

test("says so when a stray cell makes the sheet too large to read", async () => {
  await expect(inspecting({ XFD9000: 1 }).check()).rejects.toThrow(/fills A1:XFD9000.*stray cell/);
});

test("leaves unchecked, and does not read, ranges that would not fit in memory", async () => {
  const { findings } = inspecting({ A1: ["=DESK.BONDPRICE(0, 5, 5%, 5%+SUM(B1:Z1000000))", 100] });
  expect(await findings()).toEqual(["A1 unchecked"]);
});

const longSheet = (count) => inspecting(filledDown("DESK.", count, (row) => row === 7000));

test("reads 10,000 formulas in a few requests, telling its progress and letting other work run", async () => {
  const { book, check } = longSheet(10_000);
  const reports = [];
  let turns = 0;
  const timer = setInterval(() => turns++);
  const { findings } = await check({
    signal: new AbortController().signal,
    report: (done) => reports.push([done, turns]),
  });
  clearInterval(timer);
  expect(findings).toMatchObject([{ area: { row: 7000, column: 1 }, kind: "doubt" }]);
  expect(book.syncs).toBeLessThan(50);
  expect(reports.map(([done]) => done)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => 1000 * n));
  expect(reports[9][1]).toBeGreaterThan(reports[0][1]);
});

test("stops when asked, and gives no part of a list", async () => {
  const stop = new AbortController();
  const reports = [];
  const report = (done) => (reports.push(done), stop.abort());
  expect(await longSheet(1500).check({ signal: stop.signal, report })).toBeUndefined();
  expect(reports).toEqual([0]);
});
