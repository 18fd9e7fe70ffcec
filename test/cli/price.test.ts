import { randomBytes } from "node:crypto";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { Command } from "commander";
import { parse } from "csv-parse/sync";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { addPriceCommand } from "../../src/cli/price/command.js";
import { priceFile } from "../../src/cli/price/run.js";
import { workbookOfSheets } from "../files/xlsx/workbooks.js";
import { AS_OF } from "../support/books.js";
import { spill } from "../support/formulas.js";
import { scratchFolder } from "../support/scratch.js";

const ROWS = [
  ["Name", "Maturity", "Coupon (%)", "Price", "Par Value"],
  ["Café €", "2030-05-15", "4.25", "99.25", "2000000"],
  ["037833100", "2041-08-15", "0.5", "61.5", "500000"],
];
const text = (delimiter = ",", end = "\n") => ROWS.map((cells) => cells.join(delimiter) + end).join("");
const CSV = text();

function collector(extra = {}) {
  const write = (chunk, _, done) => ((stream.text += chunk), done());
  const stream = Object.assign(new Writable({ write }), { text: "" }, extra);
  return stream;
}

async function price(content, options = {}, streams = {}) {
  const all = { stdin: Readable.from([Buffer.from(content)]), stdout: collector(), stderr: collector(), ...streams };
  const problems = await priceFile(options.file ?? "-", { settlement: AS_OF, header: true, ...options }, all);
  return { problems, out: all.stdout.text, err: all.stderr.text };
}

const { out: CLEAN } = await price(CSV);

/** A workbook whose sheets are rows of cells. An object is a cell's own XML, in which style 1 is a date. */
function workbook(sheets, parts) {
  const cellXml = (cell, at) =>
    cell.xml ??
    (typeof cell === "number"
      ? `<c r="${at}"><v>${cell}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${cell}</t></is></c>`);
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, "ABCDEF"[at] + (row + 1))).join("")}</row>`;
  const xml = Object.entries(sheets).map(([name, rows]) => [name, rows.map(rowXml).join("")]);
  return workbookOfSheets(Object.fromEntries(xml), { formats: [14], parts });
}

describe("output", () => {
  it("is BONDBOOK's, to the last digit, with the terms as flags", async () => {
    const { out, err, problems } = await price(CSV, { convention: "gilt", frequency: "4", header: false });
    const formula = spill("BONDBOOK", ROWS, AS_OF, "convention", "GILT", "frequency", 4, "header", false);
    expect([parse(out), err, problems]).toEqual([formula.map((cells) => cells.map(String)), "", 0]);
  });

  it("gives the file's own line numbers for bad rows, and prices the rest", async () => {
    const file = `Title\n\n${ROWS[0]}\n"two\nlines",2030-05-15,4,99,1\n\nbad,soon,4,99,1\nshifted,2030-05-15,4,99,2,000\n${ROWS[1]}\n`;
    const { out, err, problems } = await price(file.replaceAll("\n", "\r\n"), { json: true });
    expect(JSON.parse(out)).toMatchObject([
      { line: 4, id: "two\nlines", clean: 99, problem: "", error: null },
      { line: 7, id: "bad", clean: null, error: "#VALUE!" },
      { line: 8, id: "shifted", "market value": null },
      { line: 9, "market value": 1_993_500 },
    ]);
    expect(err).toMatch(
      /^line 7: maturity "soon" .*\nline 8: the row has more cells .*\nnote, .*\nproblems in 2 of 4 rows\n$/,
    );
    expect(problems).toBe(2);
  });

  it("does not let a shifted row turn a column of decimals into percents", async () => {
    const { out } = await price("face,coupon,maturity,price\n2,500,0.04,2030-05-15,99\n100,0.0425,2030-05-15,99.25", {
      json: true,
    });
    expect(JSON.parse(out).map((row) => row["market value"])).toEqual([null, 99.675]);
  });

  it("keeps names as text in a spreadsheet, and negative figures as numbers", async () => {
    const names = ["=1+1", "+1", "-x", "@SUM(A1)", "a;=1", "#N/A"];
    const { out } = await price([ROWS[0], ...names.map((name) => `${name},2030-05-15,4.25,99.25,-100`)].join("\n"));
    expect(
      parse(out)
        .slice(1)
        .map((cells) => [cells[0], cells[7]]),
    ).toEqual(["'=1+1", "'+1", "'-x", "'@SUM(A1)", "a;=1", "#N/A"].map((id) => [id, "-99.675"]));
    expect(out).toContain('"a;=1"');
  });

  it("stops quietly when the reader has gone", async () => {
    const stdout = new Writable({ write: (_, __, done) => done(Object.assign(new Error("write"), { code: "EPIPE" })) });
    expect(await price(`${CSV}bad,soon,4,99,1`, {}, { stdout })).toMatchObject({ problems: 0, err: "" });
  });

  it("shows progress on a terminal only, and clears it", async () => {
    let now = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
    onTestFinished(() => clock.mockRestore());
    const long = CSV + `${ROWS[1]}\n`.repeat(198);
    const { err } = await price(long, { convention: "UST" }, { stderr: collector({ isTTY: true }) });
    expect(err.replaceAll("\r\x1b[K", "|")).toMatch(/^\|reading 0%.*\|pricing 50%\|$/);
    expect((await price(long, { convention: "UST" })).err).toBe("");
  });
});

describe("flags", () => {
  const LIST =
    "Bond,Ends,Cpn,Lo,Hi,Held,Yield\na,03/04/2030,4.25,98.16,98.24,25,9\nb,03/04/2031,4.25,97.16,97.24,5,9\n";
  const COLUMNS = ["maturity=Ends", "bid=Lo", "ask=Hi", "quantity=Held"];

  it("are BONDBOOK's terms", async () => {
    const flags = {
      column: COLUMNS,
      side: "ask",
      pricesIn: "32nds",
      dateOrder: "dmy",
      facePerUnit: "1000",
      detail: true,
    };
    const terms = ["side", "ask", "prices in", "32nds", "date order", "dmy", "face per unit", 1000, "detail", true];
    const columns = COLUMNS.flatMap((flag) => flag.replace("=", " column=").split("="));
    const formula = spill("BONDBOOK", parse(LIST), AS_OF, ...terms, ...columns);
    expect(formula[1].slice(1, 3)).toEqual([spill("YTM", AS_OF, "2030-04-03", 0.0425, 98.75)[0][0], 98.75]);
    expect(parse((await price(LIST, flags)).out)).toEqual(formula.map((cells) => cells.map(String)));
  });

  it("stand for terms in the messages, on both streams", async () => {
    const { out, err } = await price(LIST, { column: COLUMNS, json: true });
    for (const said of [err, JSON.parse(out)[0].problem]) expect(said).toMatch(/Set --date-order to/);
  });

  it("leave the notes summed up by topic, with no problem counted", async () => {
    const { err, problems } = await price(LIST, { column: COLUMNS, dateOrder: "dmy", convention: "UST" });
    expect(problems).toBe(0);
    expect(err.split("\n")).toEqual([
      "note, 2 rows: the mid of bid and ask",
      expect.stringMatching(/^note, 2 rows, such as line 2: the list's yield is 9.000%, against 4.8/),
      "",
    ]);
  });
});

describe("files as people save them", () => {
  const utf16 = (content) => Buffer.from(content, "utf16le");
  it.each([
    ["a byte-order mark", `\ufeff${CSV}`],
    ["UTF-16", utf16(`\ufeff${text("\t", "\r\n")}`)],
    ["UTF-16, big-endian and unmarked", utf16(CSV).swap16()],
    ["a Windows code page", Buffer.from(CSV.replace("€", "\x80"), "latin1")],
    ["semicolons and decimal commas", `sep=;\n${text(";").replaceAll(".", ",")}`],
    ["bars", text("|")],
    ["old Mac line ends", text(",", "\r")],
    ["doubled carriage returns", text(",", "\r\r\n")],
    [
      "a title and a footnote",
      `Fund, as of 18 December\n\n${CSV}\n"Source: the custodian, the fund, its agents,\nvendors, brokers, and others"\n`,
    ],
    [
      "quoted thousands and a guarded identifier",
      CSV.replace("2000000", '"2,000,000"').replace("037833100", '="037833100"'),
    ],
  ])("with %s give the clean file's result", async (_, content) => {
    expect(await price(content)).toMatchObject({ out: CLEAN, problems: 0 });
  });

  it("may have a line end or a character split between two reads", async () => {
    for (const shift of [0, 1, 2]) {
      const title = `${"x".repeat(shift)}${"€".repeat(21_844)}x\r\n`;
      const { out } = await price(title + text(",", "\r\n"), { json: true });
      expect(JSON.parse(out)).toMatchObject([{ line: 3, id: "Café €" }, { line: 4 }]);
    }
  });

  it("may name another code page", async () => {
    const content = Buffer.from(CSV.replace("Café €", "\xa3\xf3d\x9f"), "latin1");
    expect((await price(content, { encoding: "windows-1250" })).out).toContain("Łódź");
    expect((await price(content)).err).toMatch(/--encoding/);
  });

  it("include workbooks, with date cells, error cells and a cover sheet", async () => {
    const dated = ["Café €", { xml: '<c r="B2" s="1"><v>47618</v></c>' }, 4.25, 99.25, 2e6];
    const broken = [...ROWS[1].slice(0, 4), { xml: '<c r="E2" t="e"><v>#REF!</v></c>' }];
    const file = workbook({ Cover: [["Report"]], Bonds: [ROWS[0], dated, ROWS[2]], Old: [ROWS[0], broken] });
    expect(await price(file, { convention: "30/360" })).toEqual({
      out: CLEAN,
      problems: 0,
      err: 'priced the sheet "Bonds": use --sheet for "Old"\n',
    });
    expect((await price(file, { sheet: "old" })).err).toMatch(/^line 2: face is the error #REF!/);
    await expect(price(file, { sheet: "New" })).rejects.toThrow(/"Cover", "Bonds", "Old"/);
  });
});

describe("refusals", () => {
  it.each([
    ["", {}, /empty/],
    [CSV, { settlement: "03/04/2026" }, /--settlement "03\/04\/2026" is ambiguous/],
    [CSV, { convention: "Mars" }, /--convention "Mars" is not known/],
    [CSV, { pricesIn: "64ths" }, /--prices-in "64ths" is not known/],
    [CSV, { column: ["price"] }, /a field and its heading/],
    [CSV, { column: ["prise=Price"] }, /did you mean price/],
    [CSV, { column: ["price=Price", "price=Name"] }, /price column twice/],
    ["maturity,coupon,open\n2030-05-15,4,99", {}, /with --column "price=HEADING"/],
    [CSV, { encoding: "klingon" }, /--encoding klingon/],
    [CSV, { file: "no-such-file.csv" }, /no such file/],
    ["name,coupon,price\na,4,99", {}, /no column for maturity/],
    ["maturity,coupon,price\n2030-05-15,0.5,99", {}, /Set --rates-in to/],
    [`${CSV}"open,2030-05-15,4,99,1\n${ROWS[1]}`, {}, /line 4 opens a quotation mark/],
    [`${CSV}"open,2030-05-15,4,99,1\nshut",2030-05-15,4,99,1`, {}, /line 4 opens a quotation mark/],
    ["PK\x03\x04 and no more", {}, /not a readable .xlsx/],
    ["\x89PNG\r\n\x1a\n\0\0\0\rIHDR and so on", {}, /not CSV/],
  ])("say what to do about %j with %j", async (content, options, message) => {
    await expect(price(content, options)).rejects.toThrow(message);
  });

  it("name the limit that a file is over", async () => {
    const file = join(scratchFolder({ "huge.csv": CSV }), "huge.csv");
    truncateSync(file, 200_000_001);
    await expect(price("", { file })).rejects.toThrow(/limit of 200 MB/);
    await expect(price(CSV + "\n".repeat(2_000_000))).rejects.toThrow(/limit of 2,000,000 rows/);
  });

  it("come before a small workbook is unpacked into something huge", async () => {
    const swollen = Buffer.from(workbook({ Bonds: ROWS }, { "xl/more.xml": randomBytes(250_000).toString("hex") }));
    const UNPACKED_SIZE = 24;
    swollen.writeUInt32LE(250e6, swollen.lastIndexOf("PK\x01\x02") + UNPACKED_SIZE);
    await expect(price(swollen)).rejects.toThrow(/unpacked, is over the limit of 200 MB/);
    const stray = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
    await expect(price(workbookOfSheets({ Bonds: stray }))).rejects.toThrow(/limit of 30,000,000 cells/);
  });
});

it.each([
  ["4.25", undefined],
  ["?", 2],
])("the command's exit status with coupon %s is %s", async (coupon, status) => {
  const file = join(scratchFolder({ "list.csv": CSV.replace("4.25", coupon) }), "list.csv");
  const [stdout, stderr] = [collector(), collector()];
  vi.spyOn(process, "stdout", "get").mockReturnValue(stdout);
  vi.spyOn(process, "stderr", "get").mockReturnValue(stderr);
  onTestFinished(() => {
    vi.restoreAllMocks();
    process.exitCode = undefined;
  });
  const program = new Command();
  addPriceCommand(program);
  await program.parseAsync(["price", file, "--settlement", AS_OF, "--rates-in", "percent", "--no-header"], {
    from: "user",
  });
  expect([process.exitCode, stdout.text.split("\n")[1]]).toEqual([status, CLEAN.split("\n")[2]]);
});
