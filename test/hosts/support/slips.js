import { expect } from "vitest";
import { column } from "../../support/formulas.js";
import { shown } from "./sheet-data.js";

// The commonest slips on one sheet, and what the Check tab must say of them in every spreadsheet.

/** In the form that `sheetOf` takes. */
export function slipSheet(prefix) {
  const bond = ["2026-12-21", "2030-05-15", 0.0425];
  const ofBond = (name, typed, value) => [
    `=${prefix}${name}(A1, "2030-05-15", 4.25%, ${typed})`,
    shown(name, ...bond, value),
  ];
  return {
    A1: { date: bond[0] },
    A2: 4.7,
    B1: 99,
    B2: "par",
    B3: 101,
    D1: ofBond("BONDPRICE", "A2", 4.7),
    D2: ofBond("DV01", "98.5", 98.5),
    D3: [`=IFERROR(${prefix}BSCALL(100, 105, 4%, 20%, 30), "")`, shown("BSCALL", 100, 105, 0.04, 0.2, 30)],
    D4: ofBond("YTM", "99-16", 83),
    D6: ofBond("YTM", "B1:B3", column(99, "par", 101)),
  };
}

/** A column of yields, each with a formula of its own beside it. The rows that `isSlip` picks hold 4.7. */
export function filledDown(prefix, count, isSlip) {
  const rows = Array.from({ length: count }, (_, row) => [
    [`A${row + 1}`, isSlip(row) ? 4.7 : 0.05],
    [`B${row + 1}`, [`=${prefix}BONDPRICE(0, 5, 5%, A${row + 1})`, 100]],
  ]);
  return Object.fromEntries(rows.flat());
}

const SLIPS = [
  ["D1", /Doubt.*yield 4\.7 .*4\.7%.*settlement2026-12-21A1.*yield470%A2/],
  ["D2", /Doubt.*DV01: yield 98\.5 .*price.*yield9850%/],
  ["D3", /Doubt.*BSCALL: time 30 .*days.*time30/],
  ["D4", /Doubt.*price 99-16 has been worked out as a subtraction.*type "99-16".*price8399-16/],
  ["D7", /part of the result of D6.*Error.*price "par" is not a price.*price"par"B2/],
];

/** Opens the tab. `checkSheet` presses its button, and gives the summary. */
export async function checkTab(page) {
  await page.getByRole("tab", { name: "Check" }).click();
  const [cell, sheet] = ["The selected cell", "The whole sheet"].map((name) => page.getByRole("region", { name }));
  const checkSheet = async () => {
    const start = sheet.getByRole("button", { name: "Check this sheet" });
    await start.click();
    await start.waitFor({ timeout: 80_000 });
    return sheet.locator(".count").textContent();
  };
  return { cell, sheet, checkSheet };
}

export async function expectSlipsExplained({ cell }, select) {
  for (const [address, explanation] of [...SLIPS, ["D8", /Nothing looks wrong.*price101B3/]]) {
    await select(address);
    await expect.poll(() => cell.locator(".address b").textContent()).toMatch(new RegExp(`!${address}$`));
    await expect.poll(() => cell.textContent()).toMatch(explanation);
  }
}

export async function expectSlipsListed({ cell, sheet, checkSheet }, selected) {
  expect(await checkSheet()).toMatch(/5 pricing formulas: 1 cell with an error, 4 cells in doubt\.$/);
  expect(await sheet.locator(".note b").allTextContents()).toEqual(
    SLIPS.map(([address]) => `${address} · ${address === "D7" ? "Error" : "Doubt"}`),
  );
  await sheet.getByRole("button", { name: "D7" }).click();
  await expect.poll(selected).toBe("D7");
  await expect.poll(() => cell.textContent()).toMatch(SLIPS[4][1]);
}
