import type { Grid } from "../../cells/cell.js";
import { anyNumber, numberType, percentSlip, rate } from "../../cells/number-types.js";
import { fieldsHeaded, label, type Label } from "../../cells/tables/field.js";
import { dataRows, readTable, rowName } from "../../cells/tables/table.js";
import { inUnit } from "../../cells/tables/units.js";
import { rateText } from "../../cells/text/number.js";
import { getOrAdd } from "../../core/book/maps.js";
import type { QuoteKind, Shock } from "../../core/book/snapshot.js";
import { lazy } from "../../core/lazy.js";
import { failed, invalidInput, marketDataMissing, type Result } from "../../core/result.js";
import { gather, located } from "./failures.js";
import { SCENARIO_HEADINGS } from "./headings.js";
import { quoteFields } from "./market.js";

export interface Scenario {
  readonly name: Label;
  readonly shocks: Result<Shock>[];
}

/** A rise of 500% or more is far likelier to be a percentage typed without its sign. */
const LARGEST_SCALE = 4.999;

const spec = lazy(() => {
  const inputs = fieldsHeaded(SCENARIO_HEADINGS);
  const scale = numberType({
    text: rateText,
    expected: "a change such as -10%",
    min: -1,
    max: LARGEST_SCALE,
    complaint: percentSlip,
  });
  return {
    fields: {
      ...inputs("text", label, "scenario"),
      ...quoteFields(),
      ...inputs("rate", rate, "shift"),
      ...inputs("rate", scale, "scale"),
    },
    needs: [["scenario"], ["kind"], ["shift", "scale"]],
    anchor: "kind",
  };
});

const isLevel = (kind: Result<QuoteKind>) => kind === "spot" || kind === "price" || kind === "fx";

/** In the order of their first rows. A bad row stays in its scenario, and spoils only that. */
export function readScenarios(grid: Grid, tableName: string): Result<Scenario[]> {
  const table = readTable(spec(), grid, tableName);
  if (failed(table)) return table;
  const { columns } = table;
  const [rateShifts, levelShifts, scales] = [inUnit(columns.shift), columns.shift.as(anyNumber), inUnit(columns.scale)];
  const scenarios = new Map<string, Scenario>();
  for (const row of dataRows(table)) {
    const name = columns.scenario.required(row);
    if (failed(name)) return located(name, rowName(table, row));
    const shock = gather<Shock>((take) => {
      const kind = take(columns.kind.required(row));
      const target = take(columns.name.at(row));
      const shift = take((isLevel(kind) ? levelShifts : rateShifts).at(row));
      if (shift && isLevel(kind) && rateShifts !== columns.shift) {
        take(invalidInput(`a shift in % or bp does not fit a ${kind}: put a relative move under scale`));
      }
      const [tenor, scale] = [take(columns.tenor.at(row)), take(scales.at(row))];
      return { kind, name: target === undefined ? target : String(target), tenor, shift, scale };
    });
    const { shocks } = getOrAdd(scenarios, String(name).toUpperCase(), () => ({ name, shocks: [] }));
    shocks.push(failed(shock) ? located(shock, rowName(table, row)) : shock);
  }
  return scenarios.size > 0 ? [...scenarios.values()] : marketDataMissing(`${tableName} has no rows: add one`);
}
