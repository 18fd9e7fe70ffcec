import type { Cell } from "../../cells/cell.js";
import { addressOf, areaOf, within } from "../address.js";
import type { Area } from "../plan.js";
import type { Block } from "../starter.js";
import { alert, when } from "./alerts.js";
import { fields, figures, resultColumns, resultTable, text } from "./blocks.js";
import { choicesOf, countFilled, firstFilled, markets, orBlank } from "./formulas.js";
import { AMOUNT, DATE, number, PRICE, RATE, TEXT, TWO_PLACES, WORD } from "./looks.js";

// What a sheet around BONDBOOK has in rows 4 to 13: its settings, its totals, and all that qualifies them.

const LOOKS = {
  id: TEXT,
  yield: RATE,
  clean: PRICE,
  accrued: PRICE,
  dirty: PRICE,
  moddur: TWO_PLACES,
  convexity: TWO_PLACES,
  "market value": AMOUNT,
  dv01: AMOUNT,
  ytw: number("0.000%_)_)"),
  kind: TEXT,
  convention: TEXT,
  note: TEXT,
  problem: TEXT,
};
export type Header = keyof typeof LOOKS;
const HEADERS = Object.keys(LOOKS);

/** How BONDBOOK starts each row's note when a list holds several currencies. */
const CURRENCY_NOTE = "money figures are in ";
const NO_FACE_NOTE = "no face is given";
/** In a note that gives the list's own figure against ours. */
const DISPUTE_NOTE = ", against ";
const SHOWN_NOTES = 3;

export interface Book {
  /** A range, or an expression that gives one. */
  readonly holdings: string;
  readonly rows: number;
  /** The top left cell of BONDBOOK's table. */
  readonly corner: string;
  readonly settlement: Cell;
  readonly ratesIn?: string | undefined;
  /** When some of the list lies outside `holdings`, and what to say then. */
  readonly cut?: readonly [condition: string, words: string] | undefined;
}

function tableOf({ corner, rows }: Book): Area {
  return within(areaOf(corner), 0, 0, rows + 1, HEADERS.length);
}

/** The cells under one of BONDBOOK's headers. */
export function bookColumn(book: Book, header: Header): string {
  return addressOf(within(tableOf(book), 1, HEADERS.indexOf(header), book.rows));
}

const rowsNoting = (book: Book, words: string) => `SUM(1*ISNUMBER(FIND("${words}", ${bookColumn(book, "note")})))`;

const setting = (label: string, term: string, value = "") => [label, value, WORD, choicesOf("BONDBOOK", term)] as const;

const SETTINGS = `J4, "convention", ${orBlank("J6")}, "rates in", J7, "prices in", M4, "date order", M5, "side", M6, "face per unit", M7, "value is", M8`;

function settings({ settlement, ratesIn }: Book): Block[] {
  return [
    ...fields("I4", [
      ["Settlement", settlement, DATE],
      ["Currency to total", "", WORD],
      ["Convention", "", WORD, markets()],
      setting("Rates in", "rates in", ratesIn),
    ]),
    ...fields("L4", [
      setting("Prices in", "prices in"),
      setting("Date order", "date order"),
      setting("Side", "side"),
      ["Face per unit", "", AMOUNT],
      setting("Value is", "value is"),
    ]),
    text("I8", "Leave blank, unless a message asks."),
  ];
}

/** The first problem, under the name of its row. */
function firstProblem(book: Book): string {
  const problems = bookColumn(book, "problem");
  const first = firstFilled(problems);
  return `"First problem, "&IFERROR(INDEX(${bookColumn(book, "id")}, ${first}), "")&": "&INDEX(${problems}, ${first})&"."`;
}

/** The first few different notes, each with the number of rows that have it. They are listed beside the table. */
function noteLines(book: Book): Block[] {
  const notes = bookColumn(book, "note");
  const listed = within(tableOf(book), 1, HEADERS.length + 1, book.rows);
  const others = `${countFilled(addressOf(listed))}-${SHOWN_NOTES}`;
  const lines = Array.from({ length: SHOWN_NOTES }, (_, line) => {
    const note = addressOf(within(listed, line, 0));
    const more = line === SHOWN_NOTES - 1 ? `&IF(${others}>0, " Other notes are beside their rows.", "")` : "";
    return text(
      `B${11 + line}`,
      `=IF(LEN(${note})=0, "", "Note on "&SUM(1*(${notes}=${note}))&" of "&C5&": "&${note}&"."${more})`,
    );
  });
  const all = `=IFERROR(UNIQUE(FILTER(${notes}, LEN(${notes})>0)), "")`;
  return [...lines, ...resultColumns(addressOf(within(listed, -1, 0, 2)), [["each note, once", all, TEXT]], {})];
}

/** Tests over whole columns, made once each beside the table. */
function workings(book: Book) {
  const [values, notes, problems] = [
    bookColumn(book, "market value"),
    bookColumn(book, "note"),
    bookColumn(book, "problem"),
  ];
  const beside = (down: number, across: number, rows = 1) =>
    addressOf(within(tableOf(book), down, HEADERS.length + across, rows));
  const [isPriced, isCounted] = [beside(1, 2, book.rows), beside(1, 3, book.rows)];
  const [isMixed, lacksFace, isCut, isUnread] = [beside(1, 6), beside(2, 6), beside(3, 6), beside(4, 6)];
  const wanted = `"${CURRENCY_NOTE}"&TRIM(J5)`;
  const allPer100 = `AND(SUM(${isPriced})>0, SUM(IF(${isPriced}=1, 1*(${values}<>${bookColumn(book, "dirty")}), 0))=0)`;
  const blocks = [
    ...resultColumns(
      addressOf(within(tableOf(book), 0, HEADERS.length + 2, book.rows + 1, 2)),
      [
        // Sheets may hold a spill's errors as text, which SUM would pass over: a row counts only without a problem.
        ["priced", `=ISNUMBER(${values})*(LEN(${problems})=0)`, AMOUNT],
        ["totalled", `=${isPriced}*(1-${isMixed}*(LEFT(${notes}, LEN(${wanted}))<>${wanted}))`, AMOUNT],
      ],
      {},
    ),
    ...fields(beside(1, 5), [
      ["mixed", `=${rowsNoting(book, CURRENCY_NOTE)}>0`, AMOUNT],
      ["no face", `=OR(${rowsNoting(book, NO_FACE_NOTE)}>0, ${allPer100})`, AMOUNT],
      ["cut short", `=${book.cut?.[0] ?? "1=0"}`, AMOUNT],
      ["unread", `=IFERROR(${beside(0, -1)}<>"problem", TRUE)`, AMOUNT],
    ]),
  ];
  return { blocks, isPriced, isCounted, isMixed, lacksFace, isCut, isUnread };
}

export function bookBlocks(book: Book): Block[] {
  const args = `${book.holdings}, ${SETTINGS}, "detail", TRUE`;
  const { blocks, isPriced, isCounted, isMixed, lacksFace, isCut, isUnread } = workings(book);
  const needsCurrency = `AND(${isMixed}, TRIM(J5)="")`;
  const part = (header: Header) =>
    `=IF(OR(${isUnread}, ${isCut}, ${lacksFace}, ${needsCurrency}), "no total", SUMIF(${isCounted}, 1, ${bookColumn(book, header)}))`;
  const whole = (cell: string) => `=IF(C5=C6, ${cell}, "no total")`;
  const pricedLabel = `="Priced"&IF(AND(${isMixed}, TRIM(J5)<>""), " in "&UPPER(J5), "")`;
  return [
    ...figures(
      "B4",
      ["Holdings", "Market value", "DV01"],
      [
        ["Whole book", AMOUNT, `=SUM(${isPriced})+C7`, whole("D6"), whole("E6")],
        [pricedLabel, AMOUNT, `=SUM(${isCounted})`, part("market value"), part("dv01")],
        ["With a problem", AMOUNT, `=${countFilled(bookColumn(book, "problem"))}`, "", ""],
        ["At odds with the list", AMOUNT, `=${rowsNoting(book, DISPUTE_NOTE)}`, "", ""],
      ],
    ),
    alert(
      "B9",
      when(isCut, book.cut?.[1] ?? ""),
      // AND makes the test a value, and not a reference: only then does the playground skip the other branch.
      `IF(AND(${isUnread}), INDEX(WHY("BONDBOOK", ${args}), 1, 1), "")`,
      when(lacksFace, "The list gives no face held, so it has no total."),
      when(needsCurrency, "The list holds several currencies: type one, such as USD, beside Currency to total."),
    ),
    alert("B10", `IF(C7>0, ${firstProblem(book)}, "")`),
    ...noteLines(book),
    ...settings(book),
    ...resultTable(addressOf(tableOf(book)), `=BONDBOOK(${args})`, Object.values(LOOKS), {}),
    ...blocks,
  ];
}
