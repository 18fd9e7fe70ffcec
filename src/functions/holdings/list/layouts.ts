import type { Grid } from "../../../cells/cell.js";

/** A list with ordinary headings, whose row 0 stands at row `shift` of the export. */
interface Relaid {
  readonly grid: Grid;
  readonly shift: number;
}

// prettier-ignore
const FEDINVEST_HEADINGS = [
  "CUSIP", "Security Type", "Rate", "Maturity Date", "Call Date", "Buy", "Sell", "End of Day",
];

/** The Treasury's FedInvest saves its prices without headings. */
function fedInvest(grid: Grid): Relaid | undefined {
  const [cusip, type] = grid[0] ?? [];
  const isFedInvest = /^912\w{6}$/.test(String(cusip)) && /^(?:MARKET BASED|TIPS)/.test(String(type));
  return isFedInvest ? { grid: [FEDINVEST_HEADINGS, ...grid], shift: -1 } : undefined;
}

/** An Interactive Brokers statement holds many tables. Each row starts with its table's name and its own role. */
function interactiveBrokers(grid: Grid): Relaid | undefined {
  if (grid[0]?.[1] !== "Header") return undefined;
  const isPosition = (cells: Grid[number]) => cells[0] === "Open Positions";
  const firstBond = grid.findIndex((cells) => isPosition(cells) && /bond|bill/i.test(String(cells[3])));
  if (firstBond < 0) return undefined;
  let shift = firstBond;
  while (shift > 0 && grid[shift]?.[1] !== "Header") shift--;
  // Lots repeat their summary row.
  const isKept = (cells: Grid[number]) => isPosition(cells) && (cells[1] === "Header" || cells[2] === "Summary");
  return { grid: grid.slice(shift).map((cells) => (isKept(cells) ? cells : [])), shift };
}

/** The few exports that are not one table under its headings, laid out as one. */
export function relaid(grid: Grid): Relaid {
  return fedInvest(grid) ?? interactiveBrokers(grid) ?? { grid, shift: 0 };
}
