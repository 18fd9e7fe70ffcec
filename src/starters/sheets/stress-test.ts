import { alert, checkColumn, firstInColumn, overflows, pasteSlips, tableCheck, when } from "../parts/alerts.js";
import { fields, heading, inputTable, resultColumns, resultTable, section, text } from "../parts/blocks.js";
import { chart } from "../parts/chart.js";
import { firstFilled } from "../parts/formulas.js";
import { AMOUNT, DATE, number, RATE, TEXT, TWO_PLACES, WORD } from "../parts/looks.js";
import type { Look } from "../plan.js";
import { SAMPLE } from "../sample.js";
import type { Starter } from "../starter.js";

// Each table has room for every column that it may have, and nothing below it or on its right to paste over.
const MARKET = "B9:F321";
const SCENARIOS = "L9:Q18";
const TRADES = "H21:AA321";
const BOOK = `${TRADES}, ${MARKET}, C4`;
const STRESS = `${BOOK}, ${SCENARIOS}`;

const RUNS_WIDE = "COUNTA(G9:G321, R9:R18, AB21:AB321)>0";
const IS_CUT = `OR(${[MARKET, SCENARIOS, TRADES].map(overflows).join(", ")}, ${RUNS_WIDE})`;

const NAMES = "TRANSPOSE(AP21:AX21)";
const IS_SCENARIO = `(${NAMES}<>"")*(${NAMES}<>"problem")`;
/** The total's row moves down as trades are added. */
const TOTALS = 'TRANSPOSE(INDEX(AP22:AX322, MATCH("total", AO22:AO322, 0), 0))';

/** CHECK gives doubts across a row, but an error only under the scenario that has it. */
const PROBLEMS = 'INDEX(AO22:CB321, 0, MATCH("problem", AO21:CB21, 0))';
const FIRST_PROBLEM = firstFilled(PROBLEMS);
const PROBLEM = `IFERROR("Row "&(ROW(AO21)+${FIRST_PROBLEM})&": "&INDEX(${PROBLEMS}, ${FIRST_PROBLEM})&".", "")`;

const CHANGE_FORMAT = "#,##0;[Red]-#,##0;0";
const SHIFT = number("+0.0%;-0.0%");

export const STRESS_TEST: Starter = {
  name: "Stress test",
  summary: "A mixed book under market scenarios",
  group: "Curves, options and books",
  widths: [
    44,
    80,
    52,
    42,
    74,
    8,
    88,
    72,
    44,
    72,
    76,
    76,
    64,
    78,
    78,
    56,
    ...new Array<number>(10).fill(72),
    12,
    420,
    104,
  ],
  start: "C4",
  size: { rows: 400, columns: 80 },
  blocks: [
    ...heading("Stress test"),
    ...fields("B4", [["As of", SAMPLE.today, DATE]]),
    alert(
      "B5",
      ...pasteSlips(TRADES, SAMPLE.trades, "trades"),
      ...pasteSlips(MARKET, SAMPLE.market, "quotes"),
      ...pasteSlips(SCENARIOS, SAMPLE.scenarios, "scenarios"),
      when(RUNS_WIDE, "A table runs past its last column: leave out the columns that it does not need."),
      when("LEN(AZ21)>0", "Only the first nine scenarios are totalled here: the rest are from column AO on."),
    ),
    alert("B6", PROBLEM),
    alert("B7", firstInColumn("AC22:AC321")),
    section("B8", "Market"),
    ...inputTable(MARKET, SAMPLE.market, [TEXT, WORD, number("0.00##"), WORD, DATE]),
    section("H8", "Change in value, USD"),
    ...resultColumns("H9:I18", [
      ["Scenario", `=IF(${IS_SCENARIO}, ${NAMES}, "")`, TEXT],
      ["Total", `=IF(${IS_SCENARIO}, IF(${IS_CUT}, "no total", ${TOTALS}), "")`, number(CHANGE_FORMAT)],
    ]),
    section("L8", "Scenarios"),
    ...inputTable(SCENARIOS, SAMPLE.scenarios, [TEXT, WORD, WORD, SHIFT, SHIFT, WORD]),
    section("H20", "Trades"),
    text("I20", "Each trade's value and risk start in column AD, and its changes in column AO."),
    ...inputTable(TRADES, SAMPLE.trades, [TEXT, WORD, WORD, AMOUNT, WORD, WORD, TWO_PLACES, DATE, DATE, RATE, WORD]),
    ...resultColumns("AC21:AC321", [checkColumn(tableCheck("BOOKSTRESS", STRESS))], {}),
    section("AD20", "Value and risk today"),
    ...resultTable("AD21:AM321", `=BOOKVALUE(${BOOK})`, [TEXT, WORD, ...new Array<Look>(7).fill(AMOUNT), TEXT], {}),
    section("AO20", "Change in value by trade, USD"),
    ...resultTable("AO21:AY322", `=BOOKSTRESS(${STRESS})`, [TEXT, { format: CHANGE_FORMAT }], {}),
  ],
  chart: chart({
    kind: "bars",
    title: "Change in value by scenario",
    x: { title: "Scenario", format: "General", values: "H10:H18" },
    y: { title: "USD", format: "#,##0" },
    series: { Total: "I10:I18" },
    place: "T3:Z18",
  }),
};
