import { keywordType, themselves } from "../../cells/keyword-types.js";
import { NAMED_CONVENTIONS, type ConventionName, type NamedConvention } from "../../core/bonds/conventions.js";
import { EXCEL_BASES } from "../../core/time/day-count.js";
import { aliasesOf } from "../dates/day-count-names.js";

/** What desks and vendors call each convention. Case, spaces and hyphens do not count. */
const OTHER_NAMES: Partial<Record<NamedConvention, readonly string[]>> = {
  "ACT/ACT": [
    "ACT/ACT ICMA",
    "ACT/ACT ISMA",
    "Actual/Actual ICMA",
    "Actual/Actual ISMA",
    "ISMA-99",
    "ACT/ACT (ICMA)",
    "ACT/ACT (ISMA)",
    "Actual/Actual (ICMA)",
    "Actual/Actual (ISMA)",
    "ICMA ACT/ACT",
    "ISMA ACT/ACT",
    "ACT_ACT",
  ],
  "30E/360 NON-EOM": ["ISMA-30/360 NON-EOM"],
  UST: ["Treasury", "Treasuries", "US Treasury", "T-Note", "T-Bond", "TIPS"],
  "UST AUCTION": ["Treasury auction"],
  USCORP: ["US corporate", "US agency"],
  MUNI: ["Municipal", "US municipal", "MSRB"],
  GILT: ["Gilts", "UK", "United Kingdom", "UK gilt", "UKT"],
  BUND: ["Germany", "German", "Bunds", "Bobl", "Schatz", "DBR", "OBL", "BKO"],
  OAT: ["France", "French", "OATs", "FRTR"],
  EUROBOND: ["Euro corporate", "Netherlands", "Dutch", "DSL", "NETHER", "Belgium", "Belgian", "OLO", "BGB"],
  BTP: ["Italy", "Italian", "BTPS"],
  BONO: ["Spain", "Spanish", "Bonos", "Obligaciones", "SPGB"],
  SWISS: ["Switzerland", "Eidgenossen"],
  CANADA: ["Canadian", "CAN", "GoC"],
  JGB: ["Japan", "Japanese", "JGBs"],
  ACGB: ["Australia", "Australian"],
  INDIA: ["Indian", "IGB", "G-Sec"],
  CHINA: ["Chinese", "China interbank", "CIBM"],
  SAGB: ["South Africa", "South African"],
};

/** Accepted, but left out of help and menus. */
const isVariant = (name: string) => /NON-EOM|BOND BASIS/.test(name);

export const convention = keywordType<ConventionName>({
  words: themselves(NAMED_CONVENTIONS.filter((name) => !isVariant(name))),
  aliases: { ...themselves(NAMED_CONVENTIONS.filter(isVariant)), ...aliasesOf(NAMED_CONVENTIONS, OTHER_NAMES) },
  numbers: EXCEL_BASES,
});
