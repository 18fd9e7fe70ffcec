import { vi } from "vitest";
import { PLAIN } from "../../../src/cells/plain-host.js";
import { findFormula } from "../../../src/functions/catalogue.js";
import { startOffice } from "./office.js";

/** Gives Node the globals of Excel's page: the stand-in for office.js, and what functions.js leaves there. */
export function stubOffice(settings) {
  const { book, globals } = startOffice(settings);
  const pricingDesk = { uses1904: false, run: (name, args) => findFormula(name).evaluate(args, PLAIN) };
  for (const [name, value] of Object.entries({ ...globals, pricingDesk })) vi.stubGlobal(name, value);
  return book;
}
