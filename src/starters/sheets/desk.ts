import { alert, check, checkColumn, firstInColumn, firstInGrid, overflows, when } from "../parts/alerts.js";
import {
  dropDown,
  fields,
  heading,
  inputs,
  inputTable,
  resultColumns,
  resultGrid,
  section,
  text,
} from "../parts/blocks.js";
import { chart } from "../parts/chart.js";
import { markets, orBlank } from "../parts/formulas.js";
import { DATE, HEADER, PRICE, RATE, RISK, TEXT, TWO_PLACES, VOL, WORD } from "../parts/looks.js";
import { SAMPLE } from "../sample.js";
import type { Starter } from "../starter.js";

const BONDS = "C5, C7:C13, D7:D13";
const CONVENTIONS = orBlank("E7:E13");
const AT_PRICE = `${BONDS}, F7:F13, , ${CONVENTIONS}`;
const AT_YIELD = `${BONDS}, G7:G13, , ${CONVENTIONS}`;
const CALLS = "C17, E19:E25, C18, F18:K18, C19, C20";

export const DESK: Starter = {
  name: "Desk",
  summary: "A grid of bonds and a grid of calls",
  group: "Start here",
  widths: [132, 96, 84, 104, 84, 84, 84, 104, 84, 84, 72, 24],
  start: "G7",
  blocks: [
    ...heading("Pricing Desk"),
    section("B4", "Bonds"),
    text(
      "C4",
      "Prices are clean and per 100. Start 32nds with an apostrophe, as in '99-08, or they may be taken for a date.",
    ),
    ...fields("B5", [["Settlement", SAMPLE.today, DATE]]),
    alert("D5", when(overflows("B6:F13"), "To add a bond, insert a row inside the table."), firstInColumn("L7:L13")),
    ...inputTable("B6:F13", SAMPLE.deskBonds, [TEXT, DATE, RATE, WORD, PRICE]),
    dropDown("E7:E13", markets()),
    ...resultColumns("G6:L13", [
      ["Yield", `=YTM(${AT_PRICE})`, RATE],
      ["DV01", `=PVBP(${AT_YIELD})`, RISK],
      ["Mod. duration", `=MODDUR(${AT_YIELD})`, TWO_PLACES],
      ["Convexity", `=CONVEXITY(${AT_YIELD})`, TWO_PLACES],
      ["Accrued", `=ACCRUED(${BONDS}, , ${CONVENTIONS})`, RISK],
      checkColumn(check("YTM", AT_PRICE)),
    ]),
    section("B16", "Calls"),
    alert("C16", firstInGrid("BSCALL", CALLS)),
    ...fields("B17", [
      ["Spot", 100, TWO_PLACES],
      ["Rate", 0.04, RATE],
      ["Years to expiry", 0.5, TWO_PLACES],
      ["Dividend yield", 0.015, RATE],
    ]),
    text("E17", "Strike", { ...HEADER, ...WORD }),
    text("F17:K17", "Volatility", { ...HEADER, ...WORD }),
    inputs("F18:K18", [[0.1, 0.15, 0.2, 0.25, 0.3, 0.4]], VOL),
    inputs("E19:E25", [[85], [90], [95], [100], [105], [110], [115]], TWO_PLACES),
    resultGrid("F19:K25", `=BSCALL(${CALLS})`, PRICE),
    text("E26", "A column of strikes against a row of volatilities: one formula fills the grid."),
  ],
  chart: chart({
    kind: "points",
    title: "Yield against duration",
    x: { title: "Modified duration", format: "0", values: "I7:I13" },
    y: { title: "Yield", format: "0.0%" },
    series: { Yield: "G7:G13" },
    labels: "B7:B13",
    place: "N14:T30",
  }),
};
