import { timesBetween } from "../../stopping/any-time.js";
import { schedulesOf, schedulesValue, type Schedule } from "../../stopping/schedules.js";
import { blackScholes, type Contract } from "../european/european.js";
import { intrinsicValue, type VanillaOption } from "../option.js";
import { isComing, presentValue, type CashDividend } from "./escrow.js";

const { abs, exp, log, max, sqrt } = Math;

/** A time at which the holder may exercise. */
interface ExerciseTime {
  /** As a share of the time to expiry. */
  readonly share: number;
  /** The present value of the dividends that the share still carries. */
  readonly carried: number;
}

/** Dates closer than this share of the time to expiry count as the later one: telling them apart would need a vast stage. */
const SAME_TIME = 1e-6;

/** Today, each ex-dividend date and expiry, with what the share carries up to that date. */
export function exDates({ rate, time }: Contract, dividends: readonly CashDividend[]): ExerciseTime[] {
  const dates = [{ share: 1, carried: 0 }];
  for (const dividend of dividends.filter((each) => isComing(each, time)).sort((a, b) => b.time - a.time)) {
    const later = dates[dates.length - 1]!;
    const share = max(dividend.time / time, SAME_TIME);
    const carried = later.carried + presentValue(dividend, rate);
    if (later.share - share < SAME_TIME) later.carried = carried;
    else dates.push({ share, carried });
  }
  return [{ share: 0, carried: dates[dates.length - 1]!.carried }, ...dates.reverse()];
}

/** A span shorter than this share of the time to expiry is not worth steps of its own. */
const LEAST_SPAN = 2e-4;

/**
 * For each date, the share of the time after which a put waits for some dividend: the interest that it would earn on
 * the strike is less than the dividends that it would give up.
 */
function waitingFrom({ type, strike, rate, time }: VanillaOption, dates: readonly ExerciseTime[]): number[] {
  const shares = dates.map(({ share }) => share);
  if (type === "call" || rate <= 0) return shares;
  let bestLater = -Infinity;
  for (let at = dates.length - 1; at > 0; at--) {
    const { share, carried } = dates[at]!;
    bestLater = max(bestLater, strike * exp(-rate * share * time) - (dates[at + 1]?.carried ?? 0));
    const from = dates[at - 1]!.share;
    const turn = log(strike / (bestLater + carried)) / (rate * time);
    if (turn < share - LEAST_SPAN) shares[at] = turn > from + LEAST_SPAN ? turn : from;
  }
  return shares;
}

/**
 * The coarsest schedule's pace. What a step loses grows with the carry. It also moves the exercise boundary, which
 * matters to an option that may be close to it today: one that would have next to no time value as a European.
 */
function stepsFor(option: VanillaOption, dates: readonly ExerciseTime[]): number {
  const { type, spot, strike, rate, dividendYield, time } = option;
  const european = blackScholes({ ...option, spot: spot - dates[0]!.carried });
  const mayBeExercised = european < 1.01 * intrinsicValue(type, spot, strike);
  return max(14, 50 * sqrt(time * max(abs(rate), abs(dividendYield)))) * (mayBeExercised ? 2 : 1);
}

/** With `splits` of 0, the dates alone. */
function exerciseTimes(option: VanillaOption, dates: readonly ExerciseTime[], splits: number): ExerciseTime[] {
  const turns = waitingFrom(option, dates);
  const steps = stepsFor(option, dates);
  return dates.flatMap(({ share, carried }, at) => {
    // A call is exercised just before the share goes ex-dividend, and a put just after.
    const onTheDate = { share, carried: option.type === "call" ? carried : (dates[at + 1]?.carried ?? 0) };
    if (at === 0 || splits === 0) return [onTheDate];
    const [from, turn] = [dates[at - 1]!.share, turns[at]!];
    // Exercise crowds in after each date, and most of all after today.
    const pace = { origin: 0.97 * from, steps: at === 1 ? 3 * steps : steps };
    const shares = timesBetween(from, turn, pace, splits);
    if (turn > from && turn < share) shares.push(turn);
    // Only a negative yield on the share can still make exercise pay after the turn.
    if (option.dividendYield < 0) shares.push(...timesBetween(turn, share, pace, splits));
    return [...shares.map((each) => ({ share: each, carried })), onTheDate];
  });
}

/** Between dividends, exercise earns the interest on the strike less the yield on the share, or the reverse for a call. */
function paysBetweenDates({ type, rate, dividendYield }: VanillaOption): boolean {
  return type === "put" ? rate > 0 || dividendYield < 0 : rate < 0 || dividendYield > 0;
}

// Nodes to a step's standard deviation. Steps between dates are short, and so are their kinks.
const FINENESS = 2;
const ANY_TIME_FINENESS = 1.5;

/** One lattice, or three where exercise may pay at any time. */
export function exerciseLattices(option: VanillaOption, dividends: readonly CashDividend[]): Schedule<ExerciseTime>[] {
  const dates = exDates(option, dividends);
  const loading = option.vol * sqrt(option.time);
  const isAnyTime = paysBetweenDates(option);
  return schedulesOf(
    isAnyTime,
    isAnyTime ? ANY_TIME_FINENESS : FINENESS,
    (splits) => exerciseTimes(option, dates, splits),
    ({ share }) => ({ variance: share, loading }),
  );
}

/** The value if the option is not exercised today. `net` is the option on spot less its dividends. */
export function latticeValue(net: VanillaOption, lattices: readonly Schedule<ExerciseTime>[]): number {
  const { type, spot, strike, rate, time, dividendYield } = net;
  const sign = type === "call" ? 1 : -1;
  return schedulesValue(lattices, ({ share, carried }) => ({
    paid: 0,
    fixed: sign * (carried - strike * exp(-rate * share * time)),
    floating: sign * spot * exp(-dividendYield * share * time),
  }));
}
