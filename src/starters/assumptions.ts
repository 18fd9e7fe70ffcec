import type { Dialect } from "./dialect.js";

export interface Assumption {
  readonly claim: string;
  /** A formula, without its "=". */
  readonly seen: string;
  /** From first principles, never from our formulas. */
  readonly expected: number | string;
  readonly ifItFails: string;
  readonly only?: Dialect["host"];
}

/** Five years of 5% coupons at a 5% yield. */
const PAR_BOND = "0, 5, 5%, 5%";
const PAR_DV01 = (1 - 1.025 ** -10) / 5;
const CONTINUOUS_PRICE = (25 * (1 - Math.exp(-0.25))) / Math.expm1(0.025) + 1000 * Math.exp(-0.25);
const ERROR_TYPE = { value: 3, number: 6, notAvailable: 7, thrownInSheets: 8 };

const BLANKS = "Fill blank cells, or keep ranges to the filled rows.";
const SPILLED_ERRORS = "SUM and IFERROR may miss such errors: test with ISNUMBER.";
const TOTALS = "The starter sheets' totals and warnings cannot be trusted here.";
const TERMS = "Formulas with terms cannot be trusted here.";

const dateAdvice = (host: string) =>
  host === "sheets"
    ? 'Set File > Settings > Time zone, or give dates as text: "2030-05-15".'
    : 'Do not trust dates: give them as text, such as "2030-05-15".';

/** What the formulas assume of their host. Addresses point at the self-check sheet's workings. */
export const assumptions = ({ host }: Dialect): readonly Assumption[] => [
  {
    claim: "The formulas load and take single values",
    seen: `BONDPRICE(${PAR_BOND})`,
    expected: 100,
    ifItFails: "The add-in is not loaded, or is still starting.",
  },
  {
    claim: "DV01 is read as a formula, not as a cell",
    seen: `DV01(${PAR_BOND})`,
    expected: PAR_DV01,
    ifItFails: "Use PVBP, the same formula. The starter sheets do.",
  },
  {
    claim: "PVBP, its twin, works",
    seen: `PVBP(${PAR_BOND})`,
    expected: PAR_DV01,
    ifItFails: "Use DV01, or the dv01 column of BONDRISK.",
  },
  {
    claim: "The longest list of arguments is accepted",
    // Held for its one coupon period, a bond that pays 5% earns just that over a future at its price.
    seen: 'INDEX(BONDBASIS("2030-01-15", "2040-01-15", 5%, 100, 100, 1, "2030-07-15", 5%, 2, "UST", "repo basis", 365), 2, 3)',
    expected: (0.025 * 365) / 181,
    ifItFails: "Some formulas were refused: report it.",
  },
  {
    claim: "The workbook uses the 1900 date system",
    seen: "DATE(2030, 1, 15)",
    expected: 47_498,
    ifItFails: "Formulas that read date cells refuse: turn the 1904 date system off.",
  },
  {
    claim: "A January date arrives as the same day",
    seen: 'YEARFRACTION("2030-01-01", D52, "ACT/360")*360',
    expected: 14,
    ifItFails: dateAdvice(host),
  },
  {
    claim: "A July date arrives as the same day",
    seen: 'YEARFRACTION("2030-07-01", D53, "ACT/360")*360',
    expected: 14,
    ifItFails: dateAdvice(host),
  },
  {
    claim: "A time late in the day keeps its date",
    seen: 'YEARFRACTION("2030-07-01", D54, "ACT/360")*360',
    expected: 14,
    ifItFails: dateAdvice(host),
  },
  {
    claim: "A January date comes back as midnight",
    seen: 'BUSINESSDAY("2030-01-14", 1)-DATE(2030, 1, 1)',
    expected: 14,
    ifItFails: "Dates that formulas give may be a day out.",
  },
  {
    claim: "A July date comes back as midnight",
    seen: 'BUSINESSDAY("2030-07-12", 1)-DATE(2030, 7, 1)',
    expected: 14,
    ifItFails: "Dates that formulas give may be a day out.",
  },
  {
    claim: "A date in 9999 arrives as one",
    seen: 'SIGN(FIND("year 9999", WHY("YTM", "2030-01-15", D58, 5%, 100)))',
    expected: 1,
    ifItFails: 'Type "perpetual" in place of such a maturity.',
  },
  {
    claim: "TODAY() may be an argument",
    seen: 'YEARFRACTION(TODAY(), TODAY()+90, "ACT/360")',
    expected: 0.25,
    ifItFails: "Type the date into a cell.",
  },
  {
    claim: "A cell formatted as a percentage is a number",
    seen: "BONDPRICE(0, 5, D55, 5%)",
    expected: 100,
    ifItFails: "Formatted cells cannot be read: report it.",
  },
  {
    claim: "A price in 32nds arrives as text",
    seen: "BONDPRICE(0, 5, 5%, YTM(0, 5, 5%, D56))",
    expected: 99.5,
    ifItFails: "Give prices as decimals.",
  },
  {
    claim: "A result in 32nds stays text",
    seen: "TO32NDS(12.25)",
    expected: "12-08",
    ifItFails: "Show prices as decimals.",
  },
  {
    claim: "Empty text counts as a blank",
    seen: `MODDUR(${PAR_BOND}, "", D57&"")`,
    expected: PAR_DV01 * 100,
    ifItFails: BLANKS,
  },
  {
    claim: "A skipped argument is not Excel's basis 0",
    seen: 'MODDUR("2030-03-15", "2030-07-15", 5%, 5%, 2, , "face", 100)',
    // A third of a year at simple interest, where basis 0 would compound.
    expected: 1 / (3 + 0.05),
    ifItFails: "Always name the convention.",
  },
  {
    claim: "A blank optional cell takes the default",
    seen: `MODDUR(${PAR_BOND}, D57)`,
    expected: PAR_DV01 * 100,
    ifItFails: BLANKS,
  },
  {
    claim: "A blank required cell is an error",
    seen: "ERROR.TYPE(YTM(0, 5, 5%, D57))",
    expected: host === "sheets" ? ERROR_TYPE.thrownInSheets : ERROR_TYPE.notAvailable,
    ifItFails: BLANKS,
  },
  {
    claim: "A blank row of a range stays empty",
    seen: 'IF(E65="", E66, "not empty")',
    expected: 0.05,
    ifItFails: BLANKS,
  },
  {
    claim: "Good rows of a spill survive bad ones",
    seen: "E61+E66",
    expected: 0.1,
    ifItFails: "Use one formula a row.",
  },
  {
    claim: "#VALUE! inside a spill is a real error",
    seen: "ERROR.TYPE(E62)",
    expected: ERROR_TYPE.value,
    ifItFails: SPILLED_ERRORS,
  },
  {
    claim: "#NUM! inside a spill is a real error",
    seen: "ERROR.TYPE(E63)",
    expected: ERROR_TYPE.number,
    ifItFails: SPILLED_ERRORS,
  },
  {
    claim: "An error cell passes through to its own row",
    seen: "ERROR.TYPE(E64)",
    expected: ERROR_TYPE.notAvailable,
    ifItFails: SPILLED_ERRORS,
  },
  {
    claim: "WHY gives the reason for an error",
    seen: 'LEFT(WHY("BONDPRICE", 0, 5, 5, 5%), 8)',
    expected: "coupon 5",
    ifItFails: "Errors cannot be explained here.",
  },
  {
    claim: "CHECK gives a doubt in its own row",
    seen: 'SUMPRODUCT((LEN(CHECK("BONDPRICE", 0, 5, 5%, {0.047; 4.7}))>0)*{1; 2})',
    expected: 2,
    ifItFails: TOTALS,
  },
  {
    claim: "Terms repeat",
    seen: `BONDPRICE(${PAR_BOND}, 2, , "face", 1000, "compounding", "continuous")`,
    expected: CONTINUOUS_PRICE,
    ifItFails: TERMS,
  },
  {
    claim: "A term takes a range",
    seen: `SUM(BONDPRICE(${PAR_BOND}, , , "face", SEQUENCE(3, 1, 100, 100)))`,
    expected: 600,
    ifItFails: TERMS,
  },
  {
    claim: "A term takes FALSE",
    seen: 'INDEX(BONDRISK(0, 5, 5%, 100, , , "header", FALSE), 1, 1)',
    expected: 0.05,
    ifItFails: TERMS,
  },
  {
    claim: "A column against a row gives a grid",
    seen: "SUM(BONDPRICE(0, SEQUENCE(3), 5%, 5%, SEQUENCE(1, 2)))",
    expected: 600,
    ifItFails: "Use one formula a column.",
  },
  {
    claim: "10,000 rows go in and come back",
    seen: "SUM(BONDPRICE(0, SEQUENCE(10000, 1, 5, 0), 5%, 5%))/10000",
    expected: 100,
    ifItFails: "Split long ranges.",
  },
  {
    claim: "5,200 rows by 40 columns go in",
    seen: 'LEFT(WHY("BONDBOOK", SEQUENCE(5200, 40), "2030-01-15"), 8)',
    expected: "holdings",
    ifItFails: "The Bond book cannot be used: give BONDBOOK a smaller range.",
  },
  {
    claim: "One column can be taken from a table",
    seen: 'SUM(INDEX(BONDRISK(0, 5, 5%, {99; 103}, , , "header", FALSE), 0, 2))',
    expected: 202,
    ifItFails: TOTALS,
  },
  {
    claim: "A formula's result can go straight into another",
    seen: 'ZERORATE(ZEROCURVE("2030-01-15", {"1Y"; "10Y"}, {0.04; 0.06}), "2040-01-15")',
    expected: 0.06,
    ifItFails: "Put the inner formula in cells of its own.",
  },
  {
    claim: "A curve can be read back from its cells",
    seen: "ZERORATE(D68:F72, 10)",
    expected: 0.05,
    ifItFails: "Nest the curve's formula in the one that reads it.",
  },
  {
    claim: "A spill can be passed on with #",
    seen: "ROWS(BONDPRICE(0, 5, 5%, E61#))",
    expected: 6,
    ifItFails: "Give a curve as an ordinary range.",
    only: "excel",
  },
];
