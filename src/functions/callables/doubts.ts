import { formatNumber } from "../../core/format.js";
import { BASIS_POINT } from "../../core/units.js";
import { BOND } from "../bonds/parameters.js";
import { doubt, type Doubt } from "../checks/doubt.js";
import { numberNamed, rowNamed, wordNamed } from "../checks/inputs.js";
import { inPercent } from "../checks/slips.js";

export function callableDoubts(): Doubt[] {
  const speed = numberNamed("mean reversion");
  return [
    // Only a callable has a mean reversion. A vol far below this is a deliberate way to switch volatility off.
    doubt(
      { vol: numberNamed("vol"), speed },
      ({ vol }) =>
        vol > 0.2 * BASIS_POINT &&
        vol < 3 * BASIS_POINT &&
        `vol ${formatNumber(vol)} is only ${formatNumber(vol / BASIS_POINT)}bp a year: a usual figure is "100bp", or 0.01`,
    ),
    doubt(
      { settlement: BOND[0], dates: rowNamed("call dates"), exercise: wordNamed("exercise") },
      ({ settlement, dates, exercise }) =>
        exercise === "listed" &&
        dates.length > 0 &&
        dates.every((day) => day <= settlement) &&
        'call dates have all passed, so this is the Z-spread: if the bond is still callable, add "exercise", "any time"',
    ),
    doubt({ speed }, ({ speed }) => speed > 0.5 && inPercent("mean reversion", speed)),
  ];
}
