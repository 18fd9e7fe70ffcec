import type { Cell } from "../cells/cell.js";
import type { Dialect } from "./dialect.js";
import type { Look } from "./plan.js";
import { areaOf, within } from "./address.js";
import { fields, heading, section, text } from "./parts/blocks.js";
import { DATE, HEADER, NOTE, number, RATE, RESULT, TEXT, WORD } from "./parts/looks.js";
import { assumptions, type Assumption } from "./assumptions.js";
import type { Block, Starter } from "./starter.js";

const FIRST_ROW = 7;
const VERDICT: Look = { format: '[Color10]"pass";[Red]"FAIL";[Red]"FAIL"', bold: true, align: "left" };

function checkRow({ claim, seen, expected, ifItFails }: Assumption, row: number): Cell[] {
  const agrees =
    typeof expected === "number" ? `AND(ISNUMBER(D${row}), ABS(D${row}-E${row})<1/10^8)` : `D${row}=E${row}`;
  return [claim, `=IFERROR(IF(${agrees}, 1, 0), 0)`, `=${seen}`, expected, ifItFails];
}

const given = (row: number, label: string, value: Cell, look: Look): Block[] => [
  { area: areaOf(`B${row}:D${row}`), cells: [[label, "", value]] },
  { area: areaOf(`D${row}`), look: { ...RESULT, ...look } },
];

const WORKINGS: readonly Block[] = [
  section("B51", "Workings: leave these as they are"),
  ...given(52, "A January date", "=DATE(2030, 1, 15)", DATE),
  ...given(53, "A July date", "=DATE(2030, 7, 15)", DATE),
  ...given(54, "A time late in the day", "=DATE(2030, 7, 15)+TIME(23, 30, 0)", number("yyyy-mm-dd hh:mm")),
  ...given(55, "A percentage", 0.05, RATE),
  ...given(56, "A price in 32nds", "99-16", WORD),
  ...given(57, "A blank", "", WORD),
  ...given(58, "The date that stands for a perpetual", "=DATE(9999, 12, 31)", DATE),
  {
    area: areaOf("B60:E60"),
    cells: [["One YTM over six rows. Its errors are meant.", "", "Price", "Yield"]],
    look: HEADER,
  },
  { area: areaOf("D60:E60"), look: WORD },
  ...given(61, "Good", 100, WORD),
  ...given(62, "Unreadable", "par", WORD),
  ...given(63, "No yield gives it", 1e300, number("0E+0")),
  ...given(64, "An error", "=NA()", WORD),
  ...given(65, "Blank", "", WORD),
  ...given(66, "Good", 100, WORD),
  { area: areaOf("E61:E66"), cells: [["=YTM(0, 5, 5%, D61:D66)"]], look: { ...RESULT, ...RATE } },
  text("B68", "A curve", TEXT),
  { area: areaOf("D68:F72"), cells: [['=ZEROCURVE("2030-01-15", "10Y", 5%)']], look: { ...RESULT, ...TEXT } },
  { area: areaOf("E69:E72"), look: { ...DATE, ...TEXT } },
];

/** What no formula can test. */
const BY_EYE: readonly Block[] = [
  section("B74", "To check by eye"),
  ...fields("B75", [["This cell offers a drop-down", "yes", WORD, ["yes", "no"]]]),
  text("B76", "Select the #VALUE! in the six rows above: the pane's Check tab gives its reason."),
  text("B77", "Insert the Desk sheet: its chart names each bond."),
];

/** A row for each thing that the formulas assume of their host. */
export function selfCheck(dialect: Dialect): Starter {
  const rows = assumptions(dialect)
    .filter(({ only = dialect.host }) => only === dialect.host)
    .map((assumption, index) => checkRow(assumption, FIRST_ROW + index));
  const count = rows.length;
  const verdicts = `C${FIRST_ROW}:C${FIRST_ROW + count - 1}`;
  const table = within(areaOf(`B${FIRST_ROW}`), 0, 0, count, 5);
  return {
    name: "Self-check",
    summary: "Run once, to test this spreadsheet program",
    group: "This spreadsheet",
    widths: [312, 56, 112, 92, 456],
    start: "B4",
    blocks: [
      ...heading(
        "Self-check",
        "Let every cell finish calculating, then read the results. You can delete this sheet afterwards.",
      ),
      text(
        "B4",
        `=IF(SUM(${verdicts})=${count}, "All ${count} checks pass", (${count}-SUM(${verdicts}))&" of ${count} checks FAIL")`,
        { bold: true, size: 12 },
      ),
      {
        area: within(table, -1, 0, 1, 5),
        cells: [["Check", "Result", "Seen", "Expected", "If it fails"]],
        look: HEADER,
      },
      { area: table, cells: rows },
      { area: within(table, 0, 1, count), look: VERDICT },
      { area: within(table, -1, 2, count + 1, 2), look: TEXT },
      ...rows.map(([, , , expected], row) => ({
        area: within(table, row, 2, 1, 2),
        look: { format: Number.isInteger(expected) ? "0" : "0.0000" },
      })),
      { area: within(table, 0, 4, count), look: NOTE },
      ...WORKINGS,
      ...BY_EYE,
    ],
  };
}
