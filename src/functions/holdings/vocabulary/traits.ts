/** The words that show a trait. */
interface Signs {
  /** These count anywhere but inside a company's name. */
  readonly sure?: readonly string[];
  /** These are ordinary words too. They count in a type column, beside a government's name, or after the issuer's. */
  readonly likely?: readonly string[];
  /** These count as the whole of a type cell. */
  readonly types?: readonly string[];
}

/** What a row's words may show it to be, besides a plain fixed-rate bond. */
// prettier-ignore
export const TRAITS = {
  derivative: {
    likely: ["fut", "future", "futures"],
    types: ["forward", "forwards", "FX", "FX forward", "swap", "swaps", "option", "options", "OPT", "CDS", "IRS", "warrant"],
  },
  moneyFund: { sure: ["money market", "money mkt", "cash fund", "CSH FND"] },
  cash: { types: ["cash", "cash and money market", "cash collateral and margins", "repo", "deposit"] },
  share: {
    types: [
      "equity", "equities", "stocks", "common stock", "preferred stock", "ETF", "ETFs", "ETFs & closed end funds",
      "fund", "funds", "mutual fund", "mutual funds",
    ],
  },
  mortgage: {
    sure: [
      "TBA", "MBS", "UMBS", "CMBS", "RMBS", "CMO", "CLO", "REMIC", "pass-through", "pass-thru", "mortgage-backed",
      "asset-backed", "FNMA pool", "Fannie Mae pool", "Freddie Mac pool", "gold pool", "FHLMC gold", "FHLMC pool",
      "GNMA", "Ginnie Mae", "FNMA 30YR", "FHLMC 30YR", "FED HM LN PC",
    ],
    types: ["ABS", "Mtge", "mortgage", "mortgages", "securitized", "agency fixed rate", "hybrid ARMs"],
  },
  defaulted: { sure: ["defaulted", "in default", "trading flat", "PIK", "pay-in-kind"] },
  stepped: { sure: ["step-up", "step cpn", "step coupon"], likely: ["step"] },
  sinking: { sure: ["sinking fund", "sinkable", "amortizing", "amortising"], likely: ["sink"] },
  /** Fixed until a call date, then floating. */
  resetting: {
    sure: [
      "fixed-to-float", "fixed-to-floating", "fix-to-float", "fixed/floating", "fix/float", "FXD-FRN", "FX-FRN",
      "FIX-FRN", "FXD-TO-FRN", "FXD-FLT", "FXD-TO-FLT", "FXD-FXD",
    ],
  },
  floater: {
    sure: ["FRN", "FRNs", "floating rate", "floater", "floaters", "fltg", "FLT RT", "VRDN"],
    likely: ["float", "floating", "flt", "F/R", "SOFR", "SONIA", "Euribor"],
  },
  /** Floating, or fixed until a call: vendors use these words for both. */
  variable: { sure: ["variable rate", "VRN"], likely: ["variable", "var"] },
  /** Indexed by other rules than the three-month lag. */
  unlagged: { sure: ["eight-month lag", "UDIBONO", "UDIBONOS", "NTN-B"] },
  linker: {
    sure: [
      "index-linked", "inflation-linked", "inflation-indexed", "inflation index", "inflation-protected", "infl ix",
      "infl idx", "I/L", "linker", "linkers", "inflationsindexierte", "real return",
    ],
    likely: [
      "inflation", "infl", "infltn", "indexed", "index", "IL", "ILB", "ILG", "IIN", "IIB", "TIP", "TIPS", "CPI", "RPI",
      "HICP", "RRB",
    ],
  },
  perpetual: { sure: ["perp"], likely: ["perpetual", "undated", "irredeemable"] },
  bill: { sure: ["T-bill", "T-bills", "TBill", "cash management bill"], likely: ["bill", "bills", "CMB"] },
  zero: {
    sure: ["zero coupon", "zero cpn", "discount note", "commercial paper"],
    likely: ["zero", "zeros", "strip", "strips", "stripped", "ZCB", "ZC"],
  },
  convertible: { likely: ["convertible", "convertibles"] },
  municipal: {
    sure: ["general obligation", "GO bds", "rev bds", "revenue bond", "revenue bonds", "sch dist", "school district"],
    likely: ["muni", "munis", "municipal", "municipals", "GO", "rev", "rfdg"],
  },
} satisfies Record<string, Signs>;

export type Trait = keyof typeof TRAITS;
