import { defineFormula } from "../../cells/formula.js";
import { bondPrice } from "../../cells/number-types.js";
import { required } from "../../cells/parameter.js";
import { formatNumber } from "../../core/format.js";
import { invalidInput, type Result } from "../../core/result.js";

/** A quote in 32nds has at most three digits of whole points, and so does a price per 100. */
const MOST_256THS = 1000 * 256 - 1;

function inThirtySeconds(price: number): Result<string> {
  const all = Math.round(price * 256);
  if (all > MOST_256THS) return invalidInput(`price ${formatNumber(price)} is too high for 32nds: give it per 100`);
  const [points, ticks, eighths] = [all >> 8, (all >> 3) % 32, all % 8];
  return `${points}-${String(ticks).padStart(2, "0")}${eighths === 0 ? "" : eighths === 4 ? "+" : eighths}`;
}

export const TO32NDS = defineFormula({
  name: "TO32NDS",
  help: "A price as text in 32nds, to the nearest 256th: 99-16, 99-16+ or 99-162.",
  example: "=TO32NDS(99.515625)",
  params: [required("price", bondPrice, "The price per 100.")],
  run: inThirtySeconds,
});

export const FROM32NDS = defineFormula({
  name: "FROM32NDS",
  help: "A price in 32nds as a number.",
  example: '=FROM32NDS("99-16+")',
  params: [required("text", bondPrice, 'The price in quotes or in a cell: "99-16", "99-16+" or "99-162".')],
  run: (price) => price,
});
