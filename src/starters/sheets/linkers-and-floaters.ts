import { alert, check, checkColumn, firstInColumn, pasteSlips, tableCheck, when } from "../parts/alerts.js";
import { fields, heading, inputTable, resultColumns, section, text } from "../parts/blocks.js";
import { byMaturity, chart } from "../parts/chart.js";
import { columnOf, inBasisPoints, markets, onFilledRows, orBlank } from "../parts/formulas.js";
import { AMOUNT, BASIS_POINTS, DATE, number, PRICE, RATE, RISK, TEXT, TWO_PLACES, WORD } from "../parts/looks.js";
import { SAMPLE } from "../sample.js";
import type { Starter } from "../starter.js";

const INDEX = "B9:C1509";
const LINKERS = "E9:J17";
const NOMINALS = "E21:H28";
const FLOATERS = "E32:K62";

const MARKET = `, ${orBlank("C5")}`;
const RATIO = "C4, H10:H17, B10:B1509, C10:C1509";
const LINKER = "C4, F10:F17, G10:G17";
const REAL = `${LINKER}, I10:I17, ${MARKET}`;
const NOMINAL = `C4, F22:F28, G22:G28, H22:H28, ${MARKET}`;
/** Each row leaves one of the two terms blank, which Excel would send as 0. */
const FLOATER = `C4, F33:F62, G33:G62, H33:H62, I33:I62, , , "current coupon", IF(J33:J62="", "", J33:J62), "accrued", IF(K33:K62="", "", K33:K62)`;

const SETTLEMENT_AMOUNT = `DIRTYPRICE(${LINKER}, L10:L17, ${MARKET}, "index ratio", K10:K17)*J10:J17/100`;
/** INDEXRATIO takes a row without a base for a spare one. */
const NO_BASE = when('(F10:F17<>"")*(H10:H17="")', "base index is blank");
const FIVE_PLACES = number("0.00000");

export const LINKERS_AND_FLOATERS: Starter = {
  name: "Linkers and floaters",
  summary: "Real yields, breakevens and discount margins",
  group: "Bonds",
  widths: [72, 84, 10, 92, 80, 60, 80, 60, 80, 64, 72, 112, 64, 76, 60, 24],
  start: "C4",
  size: { rows: 1600, columns: 26 },
  blocks: [
    ...heading("Linkers and floaters"),
    ...fields("B4", [
      ["Settlement", SAMPLE.today, DATE],
      ["Market", "UST", WORD, markets()],
    ]),
    alert("B6", ...pasteSlips(INDEX, SAMPLE.priceIndex, "months"), ...pasteSlips(LINKERS, SAMPLE.linkers, "linkers")),
    alert("B7", firstInColumn("P10:P17")),
    section("B8", "Price index"),
    ...inputTable(INDEX, SAMPLE.priceIndex, [{ ...TEXT, format: "yyyy-mm" }, PRICE]),
    section("E8", "Linkers"),
    text("F8", "The breakeven is against the nominal bonds below, in a straight line between their maturities."),
    ...inputTable(LINKERS, SAMPLE.linkers, [TEXT, DATE, RATE, FIVE_PLACES, PRICE, AMOUNT]),
    ...resultColumns("K9:P17", [
      ["Ratio", `=INDEXRATIO(${RATIO})`, FIVE_PLACES],
      ["Real yield", `=YTM(${REAL})`, RATE],
      // A blank ratio must not count as the default of 1.
      ["To settle", `=IF(ISNUMBER(K10:K17), ${SETTLEMENT_AMOUNT}, K10:K17)`, TWO_PLACES],
      ["Nominal", onFilledRows("F10:F17", "L10:L17+O10:O17"), RATE],
      ["Breakeven", onFilledRows("F10:F17", "-YIELDSPREAD(C4, F10:F17, L10:L17, F22:F28, I22:I28)"), RATE],
      checkColumn(`TRIM(${NO_BASE}&${check("INDEXRATIO", RATIO)}&" "&${check("YTM", REAL)})`),
    ]),
    alert("E19", ...pasteSlips(NOMINALS, SAMPLE.nominals, "nominal bonds"), firstInColumn("J22:J28")),
    section("E20", "Nominal bonds"),
    ...inputTable(NOMINALS, SAMPLE.nominals, [TEXT, DATE, RATE, PRICE]),
    ...resultColumns("I21:J28", [["Yield", `=YTM(${NOMINAL})`, RATE], checkColumn(check("YTM", NOMINAL))]),
    alert("E30", ...pasteSlips(FLOATERS, SAMPLE.floaters, "floaters"), firstInColumn("O33:O62")),
    section("E31", "Floaters"),
    text(
      "F31",
      "Quarterly, ACT/360. Give the coupon where it is set ahead, and the accrued per 100 where the rate resets daily.",
    ),
    ...inputTable(FLOATERS, SAMPLE.floaters, [TEXT, DATE, RATE, RATE, PRICE, RATE, RISK]),
    ...resultColumns("L32:O62", [
      ["Dirty", `=${columnOf("FRNRISK", FLOATER, 5)}`, PRICE],
      ["Disc. margin, bp", inBasisPoints("F33:F62", columnOf("FRNRISK", FLOATER, 1)), BASIS_POINTS],
      ["Spr. dur.", `=${columnOf("FRNRISK", FLOATER, 6)}`, TWO_PLACES],
      checkColumn(tableCheck("FRNRISK", FLOATER)),
    ]),
  ],
  chart: chart({
    kind: "points",
    title: "Real yields and breakevens",
    x: byMaturity("F10:F17"),
    y: { title: "Rate", format: "0.0%" },
    series: { "Real yield": "L10:L17", Breakeven: "O10:O17" },
    labels: "E10:E17",
    place: "R18:X32",
  }),
};
