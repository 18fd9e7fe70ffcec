import { failed } from "../../core/result.js";
import { yearsUntil } from "../../core/time/tenor.js";
import { DATED_SETTLEMENT } from "../bonds/parameters.js";
import { asMeant, couponDoubt, governmentOf, priceDoubt, yieldDoubt } from "../checks/bond-quotes.js";
import { doubt, type Doubt } from "../checks/doubt.js";
import { allTerms, cellsNamed } from "../checks/inputs.js";
import { readHoldings } from "./list/read.js";
import { holdingsPricer } from "./pricer.js";
import { HOLDINGS_TERMS } from "./terms.js";

export function holdingDoubts(): Doubt[] {
  const list = { grid: cellsNamed("holdings"), settlement: DATED_SETTLEMENT, terms: allTerms(HOLDINGS_TERMS) };
  return [
    doubt(list, ({ grid, settlement, terms }) => {
      const table = readHoldings(grid, "holdings", terms);
      if (failed(table)) return false;
      const priceRow = holdingsPricer(table, settlement, terms, true);
      if (failed(priceRow)) return false;
      return (row) => {
        if (!table.isData[row]) return false;
        const { valued, notes } = priceRow(row);
        if (failed(valued)) return false;
        const { maturity, coupon, convention } = valued.bond;
        const bond = {
          years: yearsUntil(settlement, maturity),
          coupon,
          government: governmentOf(convention, settlement),
        };
        const { clean, yield: annualYield } = valued.figures.per100;
        const ofQuote = valued.quote.is === "yield" ? yieldDoubt(bond, annualYield) : priceDoubt(asMeant(bond), clean);
        return [couponDoubt(bond), ofQuote, notes.find(({ isDoubt }) => isDoubt)?.text].find(Boolean);
      };
    }),
  ];
}
