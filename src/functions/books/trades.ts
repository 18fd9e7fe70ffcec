import type { Grid } from "../../cells/cell.js";
import { zeroIsBlank } from "../../cells/cell-type.js";
import { overnightIndex } from "../../cells/curves/types.js";
import { keywordType, themselves } from "../../cells/keyword-types.js";
import { anyNumber, coupon, positiveNumber, rate } from "../../cells/number-types.js";
import { fieldsHeaded, label } from "../../cells/tables/field.js";
import { dataRows, readTable, type Table } from "../../cells/tables/table.js";
import { inUnit } from "../../cells/tables/units.js";
import { when } from "../../cells/time-types.js";
import type { Exercise, Trade, TradeType } from "../../core/book/trade.js";
import { formatNumber } from "../../core/format.js";
import { lazy } from "../../core/lazy.js";
import { failed, invalidInput, type Result } from "../../core/result.js";
import { gather } from "./failures.js";
import { BOND_FIELDS, currencyCode, settleConventions } from "./fields.js";
import { TRADE_HEADINGS } from "./headings.js";

type Side = "long" | "short" | "buy" | "sell" | "receive" | "pay";

// prettier-ignore
const TYPES: readonly TradeType[] = [
  "stock", "forward", "future", "call", "put", "warrant", "convertible", "bond", "zero", "swap", "cds",
];

const TYPE_ALIASES: Readonly<Record<string, TradeType>> = {
  equity: "stock",
  share: "stock",
  fwd: "forward",
  futures: "future",
  "call option": "call",
  "put option": "put",
  "convertible bond": "convertible",
  "zero coupon": "zero",
  "zero coupon bond": "zero",
  ois: "swap",
  irs: "swap",
  "credit default swap": "cds",
};

const fields = lazy(() => {
  const inputs = fieldsHeaded(TRADE_HEADINGS);
  const side = keywordType<Side>({
    words: themselves(["long", "short"]),
    aliases: {
      ...themselves(["buy", "sell", "receive", "pay"]),
      L: "long",
      B: "buy",
      S: "sell",
      receiver: "receive",
      payer: "pay",
    },
  });
  const exercise = keywordType<Exercise>({
    words: themselves(["european", "american"]),
    aliases: { E: "european", A: "american" },
  });
  return {
    ...inputs("text", label, "id", "underlying", "rating"),
    ...inputs("other", keywordType({ words: themselves(TYPES), aliases: TYPE_ALIASES }), "type"),
    ...inputs("other", side, "side"),
    ...inputs("amount", anyNumber, "quantity"),
    ...inputs("other", currencyCode, "currency"),
    ...inputs("number", positiveNumber, "strike", "ratio"),
    ...inputs("other", when, "expiry", "start"),
    ...inputs("other", exercise, "exercise"),
    ...BOND_FIELDS,
    ...inputs("other", overnightIndex, "index"),
    ...inputs("rate", zeroIsBlank(rate), "accruedRate"),
    ...inputs("rate", zeroIsBlank(coupon), "recovery"),
  };
});

export type Trades = Table<ReturnType<typeof fields>>;

/** "Position" heads a side in some books and a quantity in others, so its cells decide. */
export function readTrades(grid: Grid, name: string): Result<Trades> {
  const read = (own: ReturnType<typeof fields>) =>
    readTable({ fields: own, needs: [["type"], ["quantity"]], anchor: "type" }, grid, name);
  const table = read(fields());
  if (failed(table)) return table;
  const { side } = table.columns;
  const numbers = side.as(zeroIsBlank(anyNumber));
  const isQuantity =
    side.heading?.keys.includes("position") && dataRows(table).some((row) => typeof numbers.at(row) === "number");
  return isQuantity ? read({ ...fields(), side: { ...fields().side, headings: ["side"] } }) : table;
}

function signed(type: TradeType, side: Side | undefined, quantity: number): Result<number> {
  if (side === undefined) return quantity;
  // To buy a swap is to pay fixed, which is the short side here: the word would mislead.
  if (type === "swap" ? side === "buy" || side === "sell" : side === "pay" || side === "receive") {
    return invalidInput(
      `side ${side} does not fit a ${type}: use ${type === "swap" ? "receive or pay" : "long or short"}`,
    );
  }
  if (quantity < 0) {
    return invalidInput(`quantity ${formatNumber(quantity)} with side ${side} is ambiguous: drop the sign or the side`);
  }
  return side === "short" || side === "sell" || side === "pay" ? -quantity : quantity;
}

export function idAt({ columns }: Trades, row: number) {
  return columns.id.at(row) ?? "";
}

/** Each row's trade, or undefined for a row that only keeps its place. A type reads only the columns that it uses. */
export function tradesOf(table: Trades, reporting: string): (Result<Trade> | undefined)[] {
  const { columns } = table;
  const rows = dataRows(table);
  const quantities = inUnit(columns.quantity);
  const faces = quantities.as(zeroIsBlank(quantities.field.type));
  const [coupons, fixedRates] = [inUnit(columns.coupon), inUnit(columns.coupon.as(rate))];
  const [accruedRates, recoveries] = [inUnit(columns.accruedRate), inUnit(columns.recovery)];
  const conventions = settleConventions(columns.convention, () => rows);
  // In a book of several currencies, a blank one is a slip.
  const oneCurrency = rows.every((row) => (columns.currency.at(row) ?? reporting) === reporting);

  const tradeAt = (row: number, type: TradeType) =>
    gather<Trade>((take) => {
      // A bad id fails the trade only where the market is searched for it.
      const listedId = idAt(table, row);
      const id = failed(listedId) ? "" : String(listedId);
      const size = take((type === "bond" || type === "zero" ? faces : quantities).required(row));
      const side = take(columns.side.at(row));
      const quantity = take(signed(type, side, size));
      const currency = oneCurrency ? reporting : take(columns.currency.required(row));
      const named = take(columns.underlying.at(row));
      const underlying = () => String(named ?? take(columns.underlying.required(row)));
      const nameOrId = () => (named === undefined && listedId !== "" ? String(take(listedId)) : underlying());
      const maturity = () => take(columns.maturity.at(row) ?? columns.expiry.at(row) ?? columns.maturity.required(row));
      const expiry = () => take(columns.expiry.at(row) ?? columns.maturity.at(row) ?? columns.expiry.required(row));
      const struck = () => ({ underlying: underlying(), strike: take(columns.strike.required(row)), expiry: expiry() });
      const debt = () => ({
        id: String(take(listedId)),
        maturity: maturity(),
        frequency: take(columns.frequency.at(row)),
        convention: take(conventions.at(row)),
        underlying: named === undefined ? named : String(named),
      });
      switch (type) {
        case "stock":
          return { type, id, quantity, currency, underlying: nameOrId() };
        case "convertible":
          return { type, id, quantity, currency, underlying: underlying(), ratio: take(columns.ratio.required(row)) };
        case "forward":
        case "future":
          return { type, id, quantity, currency, ...struck() };
        case "call":
        case "put":
          return { type, id, quantity, currency, ...struck(), exercise: take(columns.exercise.at(row)) };
        case "warrant": {
          const ratio = take(columns.ratio.at(row)) ?? 1;
          return { type, id, quantity, currency, ...struck(), exercise: take(columns.exercise.at(row)), ratio };
        }
        case "bond":
          return { type, quantity, currency, ...debt(), coupon: take(coupons.required(row)) };
        case "zero":
          if (take(coupons.at(row))) take(invalidInput("a zero has no coupon: clear it, or make the type bond"));
          return { type, quantity, currency, ...debt() };
        case "swap":
          return {
            type,
            id,
            quantity,
            currency,
            maturity: maturity(),
            coupon: take(fixedRates.required(row)),
            start: take(columns.start.at(row)),
            index: take(columns.index.at(row)),
            frequency: take(columns.frequency.at(row)),
            accruedRate: take(accruedRates.at(row)),
          };
        case "cds": {
          const terms = {
            maturity: maturity(),
            coupon: take(coupons.required(row)),
            recovery: take(recoveries.at(row)),
          };
          return { type, id, quantity, currency, underlying: nameOrId(), ...terms };
        }
      }
    });

  return table.isData.map((isData, row) => {
    const type = isData ? columns.type.required(row) : undefined;
    return type === undefined || failed(type) ? type : tradeAt(row, type);
  });
}
