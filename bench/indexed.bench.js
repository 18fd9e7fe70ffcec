import { columnOf, loadAddin } from "./support/addin.js";
import { sampleBonds } from "./support/bonds.js";
import { agree, target, timeCall } from "./support/measure.js";

const ROWS = 100_000;
const call = loadAddin();
const notes = sampleBonds(ROWS).map((bond) => ({ ...bond, spread: bond.coupon / 4, margin: bond.yield / 4 }));
const [settlement, maturity, spread, margin] = ["settlement", "maturity", "spread", "margin"].map((field) =>
  columnOf(notes, field),
);

function timeRows(name, ...args) {
  const { ns, result } = timeCall(call, 5, name, ...args);
  target(`${name}, µs a row`, ns / ROWS / 1000, { atMost: 10 });
  return result;
}

// Every month since 1913, as text.
const months = Array.from({ length: 115 * 12 }, (_, at) => [`${1913 + Math.floor(at / 12)}-${(at % 12) + 1}`]);
const levels = months.map((_, at) => [10 * 1.0025 ** at]);
timeRows("REFINDEX", settlement, months, levels);
timeRows("INDEXRATIO", settlement, 251.6355, months, levels);

const prices = timeRows("FRNPRICE", settlement, maturity, spread, 0.037, margin);
const risks = timeRows("FRNRISK", settlement, maturity, spread, 0.037, prices);
agree(
  "the margins priced from",
  risks.slice(1).map(([found]) => found),
  margin.flat(),
  1e-10,
);
