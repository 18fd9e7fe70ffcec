import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { dayOf } from "../../src/core/time/day.js";
import { LIMITS } from "../../src/files/limits.js";
import { openFile } from "../../src/files/open.js";
import { writeWorkbook } from "../../src/files/xlsx/write.js";
import { scratchFolder } from "../support/scratch.js";
import { near, usePlayground } from "./support/playground.js";

const playground = usePlayground();
const { click, display, notices, reload, run, saved, selected, set, value, values } = playground;

const HOLDINGS = 3000;
const SLOW = { timeout: 120_000 };

/** Made-up bonds at par, which all pay a coupon on the settlement date, so that each yields its coupon. */
const bonds = Array.from({ length: HOLDINGS }, (_, row) => ({
  id: `0${37_833_100 + row}`,
  percent: 1 + (row % 48) / 8,
  maturity: `${row % 2 ? 6 : 12}/1/${2030 + (row % 25)}`,
  face: 10_000 * (1 + (row % 90)),
}));
const EXPORT = [
  "Sample Bond Fund (made up)",
  "",
  "CUSIP,Par Value,Price,Coupon (%),Maturity,Trade Date",
  ...bonds.map(
    ({ id, percent, maturity, face }) =>
      `${id},"${face.toLocaleString("en-US")}",100.00,${percent}%,${maturity},9/15/2026`,
  ),
].join("\r\n");

const open = (name, content) =>
  playground.page.locator("#file").setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });

async function download(button) {
  const [file] = await Promise.all([playground.page.waitForEvent("download"), click(button)]);
  return readFileSync(await file.path());
}

test(
  "a 3,000-row export is priced, reloaded, downloaded and opened again with the same numbers",
  { timeout: 400_000 },
  async () => {
    await open("fund.csv", EXPORT);
    await expect.poll(notices, SLOW).toContain("Opened fund.csv: 3,003 rows. It lists bond holdings.");
    expect(await display("A4:E4")).toEqual([["037833100", "10,000", "100", "1%", "2030-12-01"]]);
    await click(/^Price them/);
    await expect.poll(() => run("return sheet.getSheetName()"), SLOW).toBe("Priced");
    const settlement = await selected();
    await set(settlement, dayOf(2026, 12, 1));

    const priced = await download("Download CSV");
    const { grid } = await openFile(priced);
    const top = grid.findIndex((cells) => cells.includes("clean"));
    const [yields, dirtyValues] = ["yield", "market value"].map((heading) => {
      const column = grid[top].indexOf(heading);
      return grid.slice(top + 1).flatMap((cells) => (cells[column] === "" ? [] : Number(cells[column])));
    });
    expect(yields).toEqual(bonds.map(({ percent }) => near(percent / 100, 10)));
    expect(dirtyValues).toEqual(bonds.map(({ face }) => near(face, 6)));
    const total = bonds.reduce((sum, { face }) => sum + face, 0);
    expect(grid.slice(0, top).flat().map(Number)).toContainEqual(near(total, 3));

    await saved();
    await reload();
    expect((await download("Download CSV")).toString()).toBe(priced.toString());

    const workbook = await download("Download .xlsx");
    expect(strFromU8(unzipSync(workbook)["xl/worksheets/sheet3.xml"])).toMatch(/<f [^>]*>[^<]*DESK[._]BONDBOOK\(/);
    await set(settlement, dayOf(2027, 1, 4));
    await open("again.xlsx", workbook);
    await click("Replace all my sheets");
    await expect.poll(notices, SLOW).toContain("Opened again.xlsx");
    const cellsOf = async (file) => (await openFile(file)).sheets.map(({ name, rows }) => JSON.stringify([name, rows]));
    const [before, after] = [await cellsOf(workbook), await cellsOf(await download("Download .xlsx"))];
    expect(after.map((sheet, index) => sheet === before[index])).toEqual([true, true, true]);
  },
);

test("a priced list takes a few more holdings, and gives no total once it has outgrown its sheet", async () => {
  await open("short.csv", "Maturity,Coupon (%),Price,Par Value\n2040-12-01,5,100,1000");
  await click(/^Price them/);
  await set(await selected(), dayOf(2026, 12, 1));
  const addAt = (row) =>
    run(`book.getSheetByName("short").getRange(${row}, 0, 1, 4).setValues([["2040-12-01", 5, 100, 1000]])`);
  const wholeBook = async () => (await display("A1:H14")).find((cells) => cells.includes("Whole book"));
  await addAt(50);
  await expect.poll(wholeBook, SLOW).toContain("2,000");
  await addAt(500);
  await expect.poll(wholeBook, SLOW).toContain("no total");
});

test("a list with an unquoted 2,500,000 names its row, and is not offered for pricing", async () => {
  await open("shifted.csv", "Maturity,Coupon (%),Price,Par Value\n2040-12-01,5,100,900\n2040-12-01,5,100,2,500,000");
  await expect.poll(notices).toContain("Opened shifted.csv: 3 rows. Row 3 has more cells than there are headings");
  expect(await notices()).not.toContain("Price them");
});

test("a dropped workbook keeps its formulas, names and formats, and lists what it cannot keep", async () => {
  const rows = [
    [
      { value: 0.05, format: "0.00%" },
      { value: 0, formula: "=BONDPRICE(0, 5, Coupon, Rates!A1)" },
    ],
    [{ value: 99.25, formula: '=BDP("X", "PX_LAST")' }, { value: "=1+1" }],
  ];
  const sheets = [
    { name: "Mine", rows, widths: [] },
    { name: "Rates", rows: [[{ value: 0.05 }]], widths: [] },
  ];
  const bytes = writeWorkbook({ sheets, names: [{ name: "Coupon", formula: "=Mine!$A$1" }] });
  const dataTransfer = await playground.page.evaluateHandle(
    (content) => {
      const transfer = new globalThis.DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], "mine.xlsx"));
      return transfer;
    },
    [...bytes],
  );
  await playground.page.locator("#spreadsheet canvas").last().dispatchEvent("drop", { dataTransfer });
  await expect.poll(notices, SLOW).toContain("Formulas that use BDP cannot run here");
  await expect
    .poll(() => values("A1:B2"), SLOW)
    .toEqual([
      [0.05, near(100)],
      [99.25, "=1+1"],
    ]);
  expect(await display("A1")).toEqual([["5.00%"]]);
  await set("A1", 0);
  await expect.poll(() => value("B1"), SLOW).toEqual(near(100 / 1.025 ** 10));
  expect((await download("Download CSV")).toString()).toContain("99.25,'=1+1");
});

test("a file that is too large or of the wrong kind is refused, and nothing changes", async () => {
  const sheets = await run("return book.getNumSheets()");
  const large = join(scratchFolder({ "large.csv": "" }), "large.csv");
  truncateSync(large, LIMITS.bytes + 1);
  await playground.page.locator("#file").setInputFiles(large);
  await expect.poll(notices).toContain("Could not open large.csv: the file is over the limit of 200 MB");
  await open("<b>old.xls", [0xd0, 0xcf, 0x11, 0xe0]);
  await expect.poll(notices).toContain("Could not open <b>old.xls: the file is an .xls workbook");
  expect(await run("return book.getNumSheets()")).toBe(sheets);
});
