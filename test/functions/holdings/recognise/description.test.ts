import fc from "fast-check";
import { expect, it } from "vitest";
import { readCell } from "../../../../src/cells/cell-type.js";
import { coupon } from "../../../../src/cells/number-types.js";
import { date } from "../../../../src/cells/time-types.js";
import { dayOf, formatDay } from "../../../../src/core/time/day.js";
import { readDescription } from "../../../../src/functions/holdings/recognise/description.js";

const MONTH_FIRST = { dateOrder: () => "month first", decimalMark: () => undefined };

function termsOf(text) {
  const found = readDescription(text);
  const day = readCell(date, "", found.maturity ?? "", MONTH_FIRST);
  return [readCell(coupon, "", found.coupon ?? "", MONTH_FIRST), typeof day === "number" ? formatDay(day) : day];
}

it.each([
  ["T 4 1/4 05/15/30", 0.0425, "2030-05-15"],
  ["T 4 ¼ 05/15/30 Govt", 0.0425, "2030-05-15"],
  ["TII 0 1/8 01/15/30", 0.00125, "2030-01-15"],
  ["4.25% 15-May-2030", 0.0425, "2030-05-15"],
  ["CPN 4.250% DUE 05/15/30 DTD 05/15/25 FC 11/15/25", 0.0425, "2030-05-15"],
  ["NOTE .125 01/15/30 01/15/20", 0.00125, "2030-01-15"],
  ["BDS 6.125 11/15/27 11/15/97", 0.06125, "2027-11-15"],
  ["US TREASU NT 4.875%10/30UST NOTE DUE 10/31/30", 0.04875, "2030-10-31"],
  ["US TREASURY BILL27U S T BILL DUE 02/02/27", undefined, "2027-02-02"],
  ["GO BDS SER. 2020 05.00000% 08/01/2035", 0.05, "2035-08-01"],
  ["Bund 2,125% 15.08.2035", 0.02125, "2035-08-15"],
  ["US-T Govt Note 4.25 May15'30", 0.0425, "2030-05-15"],
  ["Harbour Mills 4-1/2% Notes due May 15, 2030", 0.045, "2030-05-15"],
  ["HBR V5.288 04/25/34", 0.05288, "2034-04-25"],
  ["QUILL 6% 02/01/32 CALLABLE 02/01/28 @ 103% YTM 5.8%", 0.06, "2032-02-01"],
  ["US TREASURY N/B 05/15/30 4.25", 0.0425, "2030-05-15"],
  ["UST 4.25s 5/15/30", 0.0425, "2030-05-15"],
  ["QUILL 4.25% 20300515", 0.0425, "2030-05-15"],
  ["QUILL 05/15/30 2", undefined, "2030-05-15"],
  ["3M 2.875 10/15/27", 0.02875, "2027-10-15"],
  ["T 5 Jan15'27", 0.05, "2027-01-15"],
  ["T 10 May 15, 2030", 0.1, "2030-05-15"],
  ["Treasury Bill 4 Mar 2027", undefined, "2027-03-04"],
  ["UKT 12 Mar 31", undefined, undefined],
  ["4¼% Treasury Gilt 2027", 0.0425, undefined],
  ["UKT 4 03/31", 0.04, undefined],
  ["UKT 4 1/32", 0.04, undefined],
  ["UKT 4 Mar 31", undefined, undefined],
  ["UKT 4.25 May 2030", undefined, undefined],
  ["Series 2 05/15/30", undefined, "2030-05-15"],
  ["FRN SOFR+0.5% 05/15/30", undefined, "2030-05-15"],
  ["Step 3% to 5% 05/15/30", undefined, "2030-05-15"],
  ["5% 01/15/30 07/15/30", 0.05, undefined],
  ["5% 2035 callable from 05/15/28", 0.05, undefined],
])("reads %j as %s and %s", (text, ...terms) => {
  expect(termsOf(text)).toEqual(terms);
});

const two = (number) => String(number).padStart(2, "0");
const NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const EIGHTHS = ["", "1/8", "1/4", "3/8", "1/2", "5/8", "3/4", "7/8"];

const COUPON_STYLES = [
  (percent) => `${percent}`,
  (percent) => `${percent}%`,
  (percent) => `${percent.toFixed(3).replace(".", ",")} %`,
  (percent) => `CPN ${percent.toFixed(5)}%`,
  (percent) => `${Math.floor(percent)} ${EIGHTHS[(8 * percent) % 8]}`,
  (percent) => `${Math.floor(percent)}${" ⅛¼⅜½⅝¾⅞"[(8 * percent) % 8]}%`,
];
const DATE_STYLES = [
  (year, month, day) => `${two(month)}/${two(day)}/${two(year % 100)}`,
  (year, month, day) => `${month}/${day}/${year}`,
  (year, month, day) => `${year}-${two(month)}-${two(day)}`,
  (year, month, day) => `${day}-${NAMES[month - 1]}-${year}`,
  (year, month, day) => `${day} ${NAMES[month - 1]} ${year}`,
  (year, month, day) => `${two(day)}${NAMES[month - 1]}${two(year % 100)}`,
  (year, month, day) => `${NAMES[month - 1]} ${day} ${year}`,
  (year, month, day) => `due ${NAMES[month - 1]} ${day}, ${year}`,
  (year, month, day) => `${NAMES[month - 1]}${two(day)}'${two(year % 100)}`,
];
const ISSUERS = [
  "T",
  "3M CO",
  "PHILLIPS 66",
  "MAY STORES",
  "MARSH & CO SER A1",
  "7-ELEVEN INC",
  "BOND 2030",
  "DECO 2020-1 LTD",
  "A2A SPA",
];
const TAILS = [
  "",
  "144A",
  "REGS",
  "SR UNSECURED",
  "#362",
  "DTD 01/15/20",
  "CALLABLE @100",
  "(2030)",
  "YTM 5.1%",
  "10YR",
];
const between = (min, max) => fc.integer({ min, max });

it("reads back any coupon and maturity, however they are written", () => {
  const styles = [COUPON_STYLES, DATE_STYLES, ISSUERS, TAILS].map((choices) => fc.constantFrom(...choices));
  fc.assert(
    fc.property(between(0, 120), between(2027, 2069), between(1, 12), between(1, 28), ...styles, (eighths, ...rest) => {
      const [year, month, day, writeCoupon, writeDate, issuer, tail] = rest;
      const text = `${issuer} ${writeCoupon(eighths / 8)} ${writeDate(year, month, day)} ${tail}`;
      expect(termsOf(text), text).toEqual([Number(`${eighths / 8}e-2`), formatDay(dayOf(year, month, day))]);
    }),
  );
});

it("gives only figures that stand in the text, whatever the text", () => {
  const piece = fc.constantFrom(
    ..."0123456789/-.,% '¼@",
    "DUE",
    "CPN",
    "MAY",
    "PERP",
    "T ",
    "30",
    "15",
    "1/4",
    "\n",
    "é",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
      const text = pieces.join("");
      const { coupon: rate = "", maturity = "" } = readDescription(text);
      const digitsOf = (some) => some.replace(/[^1-9]/g, "");
      for (const found of [rate, maturity]) expect(digitsOf(text)).toContain(digitsOf(found));
      expect(parseFloat(rate)).not.toBeGreaterThanOrEqual(30);
    }),
  );
});
