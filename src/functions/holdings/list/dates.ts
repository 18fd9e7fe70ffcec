import { readCell, type CellType } from "../../../cells/cell-type.js";
import type { Column } from "../../../cells/tables/column.js";
import { refusingSwaps } from "../../../cells/tables/swapped-dates.js";
import { AMBIGUOUS_DATE } from "../../../cells/text/date.js";
import type { DateOrder, RangeStyle } from "../../../cells/text/grammar.js";
import { styleOf } from "../../../cells/text/style.js";
import { date, when } from "../../../cells/time-types.js";
import { invalidInput, type Result } from "../../../core/result.js";
import type { Day } from "../../../core/time/day.js";
import { PERPETUAL, type When } from "../../../core/time/tenor.js";
import type { Described } from "../recognise/description.js";
import type { Holdings } from "../spec.js";

const NEEDS_ORDER = invalidInput(
  'is ambiguous: the day and the month could be either way round. Set the term "date order" to "dmy" or "mdy"',
);

/** Systems that must hold a date put one far beyond any bond's. */
const NO_MATURITY = /^(?:perp(?:etual)?\.?|undated|irredeemable)$|(?:^|[-/. ])[29]999(?:$|[-/. ]|1231$)/i;
const FAR_SERIALS = { from: 401_404, to: 2_958_466 }; // The years 2999 to 9999

/** A maturity, or the mark of a perpetual. */
const maturity: CellType<When> = {
  ...when,
  fromNumber: (value) =>
    (value >= FAR_SERIALS.from && value < FAR_SERIALS.to) || value === 99_991_231 ? PERPETUAL : when.fromNumber(value),
  fromText: (text, style) => (NO_MATURITY.test(text) ? PERPETUAL : when.fromText(text, style)),
};

/** Enough of a long list's other columns to show their order. */
const ROWS_COMPARED = 2000;

/** Reads a list's dates. An order comes from the dates' own column, else the user, else the other date columns. */
export function dateReaders(table: Holdings, describedAt: (row: number) => Described, told: DateOrder | undefined) {
  const { isData, headings, body } = table;
  function* withOtherColumns(own: Column<unknown>) {
    yield* own.dataCells();
    for (let row = 0; row < Math.min(isData.length, ROWS_COMPARED); row++) {
      if (isData[row]) yield* headings.map((_, column) => body.cellAt(row, column));
    }
  }
  const ordered = <T>(type: CellType<T>, others?: RangeStyle): CellType<T> => ({
    ...type,
    fromText: (text, style) => {
      const value = type.fromText(text, {
        ...style,
        dateOrder: () => style.dateOrder() ?? told ?? others?.dateOrder(),
      });
      return value === AMBIGUOUS_DATE ? NEEDS_ORDER : value;
    },
  });
  const column = <T>(plain: Column<T>, type = plain.field.type) => {
    const others = styleOf(() => withOtherColumns(plain));
    return refusingSwaps(plain, ordered(type, others));
  };

  function* describedDates() {
    for (let row = 0; row < isData.length; row++) if (isData[row]) yield describedAt(row).maturity ?? "";
  }
  // A terminal writes descriptions in its own order, whatever the columns beside them use, so those have no say.
  const [describedType, describedStyle] = [ordered(date), styleOf(describedDates)];
  return {
    column,
    maturities: column(table.columns.maturity, maturity),
    described: (name: string, text: string | undefined): Result<Day> | undefined =>
      text === undefined ? undefined : readCell(describedType, name, text, describedStyle),
  };
}
