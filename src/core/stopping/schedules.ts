// A claim's value is a weighted sum over its schedules: one, or three where it may be stopped at any time.
import { REFINEMENTS } from "./any-time.js";
import { latticeOf, latticeWork, stoppingValue, type Lattice, type Payoff, type Stage } from "./lattice.js";

export interface Schedule<Day> {
  /** One for each stage of the lattice, from today. */
  readonly days: readonly Day[];
  readonly lattice: Lattice;
  readonly weight: number;
}

const LISTED = [{ splits: 0, weight: 1 }];

/** The coarsest first. `daysWith` gives the days for a refinement's splits, and for 0 only those that are listed. */
export function schedulesOf<Day>(
  isAnyTime: boolean,
  fineness: number,
  daysWith: (splits: number) => readonly Day[],
  stageOn: (day: Day) => Stage,
): Schedule<Day>[] {
  return (isAnyTime ? REFINEMENTS : LISTED).map(({ splits, weight }) => {
    const days = daysWith(splits);
    return { days, weight, lattice: latticeOf(days.map(stageOn), fineness) };
  });
}

/** As `stoppingValue`, it leaves out stopping today. */
export function schedulesValue<Day>(schedules: readonly Schedule<Day>[], payoffOn: (day: Day) => Payoff): number {
  return schedules.reduce(
    (sum, { days, lattice, weight }) => sum + weight * stoppingValue(lattice, (stage) => payoffOn(days[stage]!)),
    0,
  );
}

/** The multiplications in one `schedulesValue`. */
export function schedulesWork(schedules: readonly Schedule<unknown>[]): number {
  return schedules.reduce((work, { lattice }) => work + latticeWork(lattice), 0);
}
