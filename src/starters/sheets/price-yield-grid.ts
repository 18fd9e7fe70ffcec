import { areaOf } from "../address.js";
import { alert, firstInGrid } from "../parts/alerts.js";
import { fields, heading, inputs, resultGrid } from "../parts/blocks.js";
import { chart } from "../parts/chart.js";
import { markets, orBlank } from "../parts/formulas.js";
import { DATE, HEADER, PRICE, RATE, RESULT, WORD } from "../parts/looks.js";
import { SAMPLE } from "../sample.js";
import type { Starter } from "../starter.js";

const GRID_ROWS = 17;
const GRID = `C4, C9:F9, C10:F10, B12:B28, , ${orBlank("C5")}`;

export const PRICE_YIELD_GRID: Starter = {
  name: "Price-yield grid",
  summary: "Four bonds down a ladder of yields",
  group: "Bonds",
  widths: [112, 112, 100, 100, 100, 24],
  start: "C4",
  blocks: [
    ...heading("Price-yield grid"),
    ...fields("B4", [
      ["Settlement", SAMPLE.today, DATE],
      ["Market", "UST", WORD, markets()],
      ["Lowest yield", 0.02, RATE],
      ["Step", 0.0025, RATE],
    ]),
    alert("B8", firstInGrid("BONDPRICE", GRID)),
    { area: areaOf("B9:B10"), cells: [["Maturity"], ["Coupon"]] },
    inputs("C9:F9", [["2028-11-30", "2031-11-30", "2036-11-15", "2056-11-15"]], DATE),
    inputs("C10:F10", [[0.0375, 0.04, 0.0425, 0.04625]], RATE),
    {
      area: areaOf("B11:F11"),
      cells: [["Yield", "Bond A", "Bond B", "Bond C", "Bond D"]],
      look: { ...HEADER, ...WORD },
    },
    {
      area: areaOf("B12:B28"),
      cells: Array.from({ length: GRID_ROWS }, (_, row) => [row === 0 ? "=C6" : `=B${11 + row}+$C$7`]),
      look: { ...RESULT, ...RATE, bold: true },
    },
    resultGrid("C12:F28", `=BONDPRICE(${GRID})`, PRICE),
  ],
  chart: chart({
    kind: "line",
    title: "Price against yield",
    x: { title: "Yield", format: "0.0%", values: "B12:B28" },
    y: { title: "Clean price", format: "0" },
    series: { "Bond A": "C12:C28", "Bond B": "D12:D28", "Bond C": "E12:E28", "Bond D": "F12:F28" },
    place: "H9:O28",
  }),
};
