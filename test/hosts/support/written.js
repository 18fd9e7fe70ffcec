import { expect } from "vitest";
import { addressOf, areaOf, within } from "../../../src/starters/address.js";

/** The fill of the cells that users type over. */
const INPUT_FILL = "#fff8dc";

/** Checks that a stand-in's sheet holds a plan's entries, each in its own cell, and nothing else. */
export function expectEntries(sheet, { entries }) {
  const planned = entries.flatMap(({ area, cells }) =>
    cells.flatMap((row, down) => row.map((cell, across) => [addressOf(within(area, down, across)), cell])),
  );
  const typed = Object.entries(sheet.cells).map(([address, { typed = "" }]) => [address, typed]);
  const filled = (list) => Object.fromEntries(list.filter(([, cell]) => cell !== ""));
  expect(filled(typed)).toEqual(filled(planned));
}

/** What any host should have made of the price-yield grid. */
export function expectPriceYieldGrid({ cells, showGridlines }, prefix) {
  expect(showGridlines).toBe(false);
  expect(cells.B1).toMatchObject({ typed: "Price-yield grid", bold: true, size: 16 });
  expect(cells.C4).toMatchObject({ typed: 46_377, format: "yyyy-mm-dd", fill: INPUT_FILL });
  expect(cells.F10).toMatchObject({ typed: 0.04625, format: "0.000%", fill: INPUT_FILL });
  expect(cells.C11).toMatchObject({ typed: "Bond A", color: "#ffffff", align: expect.stringMatching(/^right$/i) });
  expect(cells.C12.typed).toMatch(new RegExp(`^=(\\w+\\()?${prefix}BONDPRICE\\(C4, C9:F9, C10:F10, B12:B28, , C5`));
  expect(cells.F28.format).toBe("0.000");
  expect(cells.F28.fill).not.toBe(INPUT_FILL);
}

export const areasOf = (...addresses) => addresses.map(areaOf);

const axis = { title: "", format: "0" };

/** A plan that is larger than a new Google sheet, with a drop-down and a chart whose points have names. */
export const LARGE_PLAN = {
  name: "Dealer's book",
  size: { rows: 5100, columns: 40 },
  widths: new Array(30).fill(80),
  paints: [{ area: areaOf("AB5001"), look: { format: "0.00" } }],
  entries: [{ area: areaOf("AB5001"), cells: [[7]] }],
  dropDowns: [{ area: areaOf("B2"), choices: ["UST", "GILT"] }],
  chart: {
    kind: "points",
    title: "",
    x: { ...axis, values: areaOf("C5:C6") },
    y: axis,
    series: [{ name: "yield", color: "#000000", values: areaOf("D5:D6") }],
    labels: areaOf("B5:B6"),
    place: areaOf("B10:F14"),
  },
  start: areaOf("A1"),
};

export function expectLargePlan({ cells }) {
  expect(cells.AB5001).toEqual({ typed: 7, format: "0.00" });
  expect(cells.B2).toEqual({ choices: ["UST", "GILT"], takesOthers: true });
}
