import { keywordType } from "../../cells/keyword-types.js";
import { rate } from "../../cells/number-types.js";
import { optional, required } from "../../cells/parameter.js";
import { BOND_TERMS, COUPON, DATED_SETTLEMENT, MATURITY } from "../bonds/parameters.js";

/** Swaps and repo run between real dates, so these formulas have no undated bond. */
export const DATED_BOND = [DATED_SETTLEMENT, MATURITY, COUPON] as const;

export const REPO = required("repo", rate, "The repo rate that finances the bond, as simple interest: 3.9% or 0.039.");

export const REPO_BASIS = optional(
  "repo basis",
  keywordType<360 | 365>({ words: { "ACT/360": 360, "ACT/365": 365 }, numbers: { 360: 360, 365: 365 } }),
  "The days in a year of repo interest: 360 or 365 (the market's).",
);

/** For a formula that no yield enters, where taking its compounding would suggest that it changes the result. */
export const FLOW_TERMS = Object.fromEntries(
  Object.entries(BOND_TERMS).filter(([key]) => key !== "compounding"),
) as Omit<typeof BOND_TERMS, "compounding">;
