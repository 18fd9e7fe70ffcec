import { describe, expect, it, onTestFinished, vi } from "vitest";
import { listGrid } from "../../../src/files/list-grid.js";
import { readWorkbook } from "../../../src/files/xlsx/read.js";
import { workbookOf } from "./workbooks.js";

const sheetOf = (sheetData, options) => readWorkbook(workbookOf(sheetData, options)).sheets[0];
const valueOf = (cell, options) => listGrid(sheetOf(`<row>${cell}</row>`, options))[0][0];
const MAY_15_2036 = 49_810;

describe("dates", () => {
  const formats = [
    14,
    15,
    31,
    "ddmmmyy",
    "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy",
    'yyyy"年"m"月"',
    "DD.MM.YYYY;@",
    "mmm",
  ];
  it.each(formats.flatMap((format) => ["1", "true"].map((flag) => [format, flag])))(
    "in the format %s count from 1904 where date1904 is %s",
    (format, flag) => {
      const settings = `<workbookPr date1904="${flag}"/>`;
      expect(valueOf('<c s="1"><v>48348</v></c>', { formats: [format], settings })).toBe(MAY_15_2036);
    },
  );

  it.each([4, 20, "[h]:mm", "mm:ss", '0.0" days"', "[Red]0.00", "0.0,,\\m", "General", "[$DKK] #,##0"])(
    "leave a number in the format %s as it is",
    (format) => {
      const settings = '<workbookPr date1904="1"/>';
      expect(valueOf('<c s="1"><v>99.5</v></c>', { formats: [format], settings })).toBe(99.5);
    },
  );

  it.each(["0", "false"])("count from 1900 where date1904 is %s", (flag) => {
    const settings = `<workbookPr date1904="${flag}"/>`;
    expect(valueOf('<c s="1"><v>49810</v></c>', { formats: [14], settings })).toBe(MAY_15_2036);
  });

  it.each(["Asia/Tokyo", "America/Los_Angeles"])("written in ISO form keep their day in %s", (zone) => {
    vi.stubEnv("TZ", zone);
    onTestFinished(() => vi.unstubAllEnvs());
    const texts = ["2036-05-15", "2036-05-15T00:00:00", "2036-05-15T00:00:00.000Z", "2036-05-15T18:00:00-08:00"];
    for (const settings of ["", '<workbookPr date1904="1"/>']) {
      const read = texts.map((text) => valueOf(`<c t="d" s="1"><v>${text}</v></c>`, { formats: [14], settings }));
      expect(read).toEqual([MAY_15_2036, MAY_15_2036, MAY_15_2036, MAY_15_2036 + 0.75]);
    }
  });
});

it.each([
  [10, "0.0725", "7.25%"],
  [9, "0.03875", "3.8750%"],
  ["0.000%;[Red]-0.000%", "-5.0000000000000002E-5", "-0.0050%"],
  ['0.00"%"', "0.5", "0.5%"],
  ["0.00\\%", "4.25", "4.25%"],
  ["0.00_%", "4.25", 4.25],
])("a list gets the cell of format %s and value %s as %j", (format, stored, read) => {
  expect(valueOf(`<c s="1"><v>${stored}</v></c>`, { formats: [format] })).toBe(read);
});

it.each([
  ['<c t="s"><v>1</v></c>', "A & B\r"],
  ['<c t="inlineStr"><is><r><t>one </t></r><r><rPr><b/></rPr><t>two</t></r></is></c>', "one two"],
  ['<x:c t="str"><x:v>&amp;lt; &#x1F600;<![CDATA[&amp;]]></x:v></x:c>', "&lt; 😀&amp;"],
  ['<c t="b"><v>1</v></c>', true],
  ['<c t="e"><v>#SPILL!</v></c>', "#SPILL!"],
  ["<c><f>1000*B1</f><v></v></c>", "not calculated"],
])("the cell %s is %j", (cell, value) => {
  const strings = "<si><t/></si><si><t>A &amp; B_x000D_</t><rPh><t>ei</t></rPh></si>";
  expect(valueOf(cell, { strings })).toBe(value);
});

it("places cells by their addresses, and pads a list to its last value", () => {
  const sheet = sheetOf('<row r="2"><c r="B2"><v>1</v></c><c><v>2</v></c></row><row><c r="AB3" s="1"/></row>', {
    formats: [2],
  });
  expect([sheet.name, sheet.rows[2][27]]).toEqual(["P&L", { value: "", format: "0.00" }]);
  expect(listGrid(sheet)).toEqual([
    ["", "", ""],
    ["", 1, 2],
  ]);
});

describe("formulas", () => {
  it.each([
    ['_xldudf_DESK_YTM(A1,"DESK.YTM(")', '=YTM(A1,"DESK.YTM(")'],
    ["desk.dv01(DESK.Rate)", "=dv01(DESK.Rate)"],
    ["_xlfn._xlws.SORT(_xlfn.ANCHORARRAY('My curve'!$A$1))", "=SORT('My curve'!$A$1#)"],
    ["_xlfn.LET(_xlpm.x,2,_xlpm.x)", "=LET(x,2,x)"],
  ])("%s is typed %s", (stored, typed) => {
    expect(sheetOf(`<row><c><f>${stored}</f><v>1</v></c></row>`).rows[0][0].formula).toBe(typed);
  });

  it("that are shared move their references, and nothing that only looks like one", () => {
    const first = `DV01(Z1,$B1,B$1,$B$1,A:$A,1:2,"Q1",'Q1 data'!A1,FY26!A1,1E5)`;
    const { rows } = sheetOf(
      `<row><c r="C1"><f t="shared" si="0" ref="C1:D3">${first}</f><v>1</v></c></row>
       <row r="3"><c r="D3"><f t="shared" si="0"/><v>1</v></c></row>`,
    );
    expect(rows[2][3].formula).toBe(`=DV01(AA3,$B3,C$1,$B$1,B:$A,3:4,"Q1",'Q1 data'!B3,FY26!B3,1E5)`);
  });

  it("that spill mark the cells that they fill", () => {
    const { rows } = sheetOf(
      '<row><c><f t="array" ref="A1:B2">C1:D2</f><v>1</v></c><c><v>2</v></c><c><v>3</v></c></row>',
    );
    const blank = { value: "", spilled: true };
    expect(rows).toEqual([
      [{ value: 1, formula: "=C1:D2", spill: { rows: 2, columns: 2 } }, { value: 2, spilled: true }, { value: 3 }],
      [blank, blank],
    ]);
  });
});

it("lists what it cannot keep", () => {
  const after = '<mergeCells><mergeCell ref="A1:B1"/></mergeCells>';
  const parts = { "xl/charts/chart1.xml": "<chart/>", "xl/vbaProject.bin": "" };
  expect(readWorkbook(workbookOf('<row hidden="1"/>', { after, parts })).lost).toEqual([
    "charts",
    "macros",
    "the hiding of rows, columns and sheets",
    "merged cells",
  ]);
  expect(readWorkbook(workbookOf("")).lost).toEqual([]);
});

it.each([
  ["a sheet cut short", workbookOf("", { parts: { "xl/sheets/0.xml": "<worksheet><sheetData><row/>" } }), /cut short/],
  ["a cell with a wrong address", workbookOf('<row><c r="1A"><v>1</v></c></row>'), /not a readable/],
  ["a huge spill", workbookOf('<row><c><f t="array" ref="A1:XFD99999">1</f></c></row>'), /30,000,000 cells/],
])("refuses %s", (_, bytes, message) => {
  expect(() => readWorkbook(bytes)).toThrow(message);
});
