import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import * as library from "../src/index.js";
import { scratchFolder } from "./support/scratch.js";

const MANUAL = readFileSync("docs/library.md", "utf8");
const ENTRY = JSON.stringify(resolve("src/index.js"));
const example = /```ts\n([^]*?)```/.exec(MANUAL)[1].replaceAll('"pricing-desk"', ENTRY);

// The compiler reports an @ts-expect-error whose line does compile.
const TYPE_RULES = `
import { addMoney, convertMoney, failed, money, valueTrade, type Snapshot, type Trade } from ${ENTRY};
declare const market: Snapshot;
const [dollars, euros] = [money(1, "USD"), money(1, "EUR")];
addMoney(dollars, dollars);
// @ts-expect-error
addMoney(dollars, euros);
const converted = convertMoney(euros, "USD", market);
if (!failed(converted)) addMoney(dollars, converted);

const share = valueTrade({ type: "stock", id: "a", quantity: 1, currency: "EUR", underlying: "A" }, market);
if (!failed(share)) {
  addMoney(share.value, euros);
  // @ts-expect-error
  addMoney(share.value, dollars);
  share.delta;
  // @ts-expect-error
  share.vega;
}
declare const trade: Trade;
const any = valueTrade(trade, market);
if (!failed(any) && any.type === "swap") any.dv01;
// @ts-expect-error
valueTrade({ type: "call", id: "a", quantity: 1, currency: "EUR", underlying: "A" }, market);
// @ts-expect-error
market.quotes.spot.clear();
`;

const FIRST_RELEASE = `
import { cleanPriceFromSpread, cleanPriceFromYield, type BondOnCurve, type SettledBond } from ${ENTRY};
declare const bond: SettledBond;
const method: "street" | "excel" | "auction" = bond.convention.method;
const lastPeriod: "simple" | "compound" = bond.convention.lastPeriod;
const { days, yearDays, coupons, frequency, calendar, exDividendDays } = bond.convention;
const convention = { days, yearDays, coupons, lastPeriod, method, frequency, calendar, exDividendDays };
const { compounding, scale, accrued, simplePart, exDividend, flows, settlement, schedule } = bond;
cleanPriceFromYield({ convention, frequency, compounding, scale, accrued, simplePart, exDividend, flows, settlement, schedule }, 0);
declare const { curve, settles, discounted }: BondOnCurve;
cleanPriceFromSpread({ curve, settles, discounted, accrued });
`;

it("compiles the manual's example and the first release's shapes, but nothing that the type rules forbid", () => {
  const sources = { "rules.mts": TYPE_RULES, "example.mts": example, "first-release.mts": FIRST_RELEASE };
  const folder = scratchFolder(sources);
  const files = Object.keys(sources).map((name) => join(folder, name));
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
    skipLibCheck: true,
  };
  const program = ts.createProgram(files, options);
  const found = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  expect(found.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});

it("prints what the manual's example says that it prints", () => {
  const printed = [];
  const script = ts.transpile(example, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
  new Function("require", "exports", "console", script)(() => library, {}, { log: (text) => printed.push(text) });
  expect(printed).toEqual([...example.matchAll(/console\.log\(.*; \/\/ (.*)/g)].map(([, text]) => text));
  expect(printed).not.toEqual([]);
});

it("exports the names that the manual lists, and no others", () => {
  const section = /## Exports\n([^]*?)\n## /.exec(MANUAL)[1];
  const rows = section.split("\n").filter((line) => line.startsWith("|"));
  const listed = rows.flatMap((line) => [...line.matchAll(/`(\w+)`/g)].map(([, name]) => name));
  expect(Object.keys(library).sort()).toEqual(listed.sort());
});
