import { dayOf, isInDateRange, yearOf, type Day } from "../../../core/time/day.js";

export interface Scale {
  /** Round values from the axis's start to its end. */
  readonly ticks: readonly number[];
  /** 0 at the start of the axis and 1 at its end. */
  readonly share: (value: number) => number;
  readonly label: (tick: number) => string;
}

const MOST_STEPS = 5;

/** An axis of dates, from one 1 January to another. */
function yearScale(days: readonly number[]): Scale {
  const [low, high] = [yearOf(Math.min(...days) as Day), yearOf((Math.max(...days) - 1) as Day) + 1];
  const step = [1, 2, 5, 10, 20].find((years) => years * MOST_STEPS >= high - low) ?? 50;
  const first = Math.floor(low / step);
  const steps = Math.max(1, Math.ceil(high / step) - first);
  const tick = (index: number) => dayOf((first + index) * step, 1, 1);
  return {
    ticks: Array.from({ length: steps + 1 }, (_, index) => tick(index)),
    share: (day) => (day - tick(0)) / (tick(steps) - tick(0)),
    label: (day) => String(yearOf(day as Day)),
  };
}

export const isDate = (value: number, format: string) => format.includes("yy") && isInDateRange(value);

/** An axis that covers `values`, labelled in percent or in years if `format` is. */
export function scaleOf(values: readonly number[], format: string): Scale {
  if (values.every((value) => isDate(value, format))) return yearScale(values.map(Math.floor));
  let [low, high] = [Math.min(...values), Math.max(...values)];
  // A flat line, give or take rounding, needs room above and below.
  if (high - low <= 1e-9 * Math.abs(high) + 1e-12) {
    const room = Math.abs(high) > 1e-9 ? Math.abs(high) / 10 : 1;
    [low, high] = [low - room, high + room];
  }
  const least = (high - low) / MOST_STEPS;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= least * (1 - 1e-9)) ?? 10);
  const [first, last] = [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)];
  const percent = format.endsWith("%");
  const places = Math.max(0, Math.ceil(-Math.log10(percent ? step * 100 : step) - 1e-9));
  const notation = Math.max(-low, high) >= 10_000 ? "compact" : "standard";
  const digits =
    notation === "compact" ? { maximumSignificantDigits: 4 } : { minimumFractionDigits: Math.min(places, 12) };
  const labels = new Intl.NumberFormat("en-US", { style: percent ? "percent" : "decimal", notation, ...digits });
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step),
    share: (value) => (value / step - first) / (last - first),
    label: (tick) => labels.format(tick),
  };
}
