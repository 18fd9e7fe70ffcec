import { settleDepths, type Boundary, type Edge } from "./boundary-equation.js";
import { schemeFor } from "./collocation.js";
import { logDrift } from "../option.js";
import { boundaryCount, type UnitPut } from "../unit-put.js";

const { abs, expm1, log, log1p, max, min, sqrt, PI } = Math;

/** Where a unit put is exercised: under `upper`, above any `lower`, and at most `span` years from expiry. */
export interface ExerciseRegion {
  readonly upper: Boundary;
  readonly lower?: Boundary;
  readonly span: number;
}

/** The boundary's log spot with this much time left. */
export function levelAt({ side, start, horizon, collocation, depths }: Boundary, timeLeft: number): number {
  return start - side * collocation.depthAt(depths, min(timeLeft / horizon, 1));
}

/** A boundary is taken as flat once its gap to the perpetual put's has shrunk by e to this power. */
const FLAT_AFTER = 10;

/** The perpetual put's depth, and the time left at which the edge has as good as reached it. Infinite if it has none. */
function perpetual(put: UnitPut, { side, start }: Edge): { depth: number; time: number } {
  const { rate, vol } = put;
  const variance = vol * vol;
  const drift = logDrift(put);
  const root = sqrt(drift * drift + 2 * rate * variance);
  // Beyond the edge the put is worth a multiple of spot to the power -1 / reach. Each form avoids a cancellation.
  const reach = side * drift > 0 ? variance / (drift + side * root) : (side * root - drift) / (2 * rate);
  if (!(reach > 0 && reach < Infinity)) return { depth: Infinity, time: Infinity };
  const depth = max(side * (start + log1p(reach)), 0);
  return { depth, time: (2 * (FLAT_AFTER * variance + depth * abs(drift))) / (root * root) };
}

/** A first guess: the edge's behaviour close to expiry, bent towards the perpetual depth. */
function guessDepth({ rate, dividendYield, vol }: UnitPut, { side, start }: Edge, time: number, limit: number): number {
  const totalVol = vol * sqrt(time);
  const carry = abs(rate - dividendYield) + abs(dividendYield) * totalVol;
  const deviations = sqrt(2 * log1p(vol / (carry * sqrt(8 * PI * time))));
  const drift = min(rate - dividendYield + 0.5 * vol * vol, max(dividendYield - rate + 0.5 * vol * vol, 0));
  const fromStrike = side === 1 ? start + deviations * totalVol + drift * time : 0;
  const depth = max(0.64 * totalVol, fromStrike);
  return limit === Infinity ? depth : -limit * expm1(-depth / limit);
}

/** A boundary that moves less than this keeps its guess: its equation is mostly rounding. */
const LEAST_DEPTH = 1e-8;

/** This far down, the share is worth too little for the boundary's further fall to count. */
const GREATEST_DEPTH = 20;

/** `earlier` is the same edge solved over another span, which improves the guess. */
function solveBoundary(put: UnitPut, edge: Edge, span: number, earlier?: Boundary): Boundary | undefined {
  const limit = perpetual(put, edge);
  const guess = (time: number) => guessDepth(put, edge, time, limit.depth);
  const horizon = lastWhen((time) => guess(time) < GREATEST_DEPTH, min(span, limit.time));
  const collocation = schemeFor(put, horizon).collocation();
  const depths = collocation.shares.map((share) => {
    const time = share * horizon;
    if (!earlier) return guess(time);
    const known = min(time, earlier.horizon);
    return (earlier.collocation.depthAt(earlier.depths, known / earlier.horizon) * guess(time)) / guess(known);
  });
  const boundary = { side: edge.side, start: edge.start, horizon, collocation, depths };
  if (guess(horizon) < LEAST_DEPTH) return boundary;
  return settleDepths(put, boundary) && isRetreating(depths) ? boundary : undefined;
}

/** Where the true equation has no solution, the discrete one may still have a jagged one. */
function isRetreating(depths: Float64Array): boolean {
  return depths.every((depth, node) => node === 0 || depth > 0.99 * depths[node - 1]!);
}

const MAX_SPANS = 12;
/** Under a negative rate the upper boundary's errors compound at that rate: it is trusted up to e to this power. */
const MAX_GROWTH = 5;
/** How far two boundaries may be solved past their meeting, in log spot, or as a share of a narrower gap. */
const OVERLAP = 0.1;

/**
 * The region between two boundaries shields each from the other, so each solves the one-boundary equation until they
 * meet and the region ends. Soon after that the upper one has no solution, so the span is searched for.
 */
function regionBetween(put: UnitPut): ExerciseRegion | undefined {
  const upperEdge: Edge = { side: 1, start: 0 };
  const lowerEdge: Edge = { side: -1, start: log(put.rate / put.dividendYield) };
  const gap = -lowerEdge.start;
  const overlap = OVERLAP / max(gap, 1);
  const edges = [upperEdge, lowerEdge].map((edge) => ({ edge, limit: perpetual(put, edge).depth }));
  const guessedOpen = (time: number) =>
    edges.reduce((left, { edge, limit }) => left - guessDepth(put, edge, time, limit), gap) > 0;
  const trusted = MAX_GROWTH / -put.rate;
  const longest = perpetual(put, upperEdge).time < trusted ? put.time : min(put.time, trusted);
  let span = lastWhen(guessedOpen, longest);
  let open: ExerciseRegion | undefined;
  let tooLong = Infinity;
  for (let attempt = 0; attempt < MAX_SPANS && open?.span !== longest; attempt++) {
    const upper = solveBoundary(put, upperEdge, span, open?.upper);
    const lower = upper && solveBoundary(put, lowerEdge, span, open?.lower);
    let next = 0;
    if (upper && lower) {
      const closed = (time: number) => 1 - (levelAt(upper, time) - levelAt(lower, time)) / gap;
      const reached = closed(span);
      if (reached <= 1 ? span === put.time : reached < 1 + overlap) {
        return { upper, lower, span: lastWhen((time) => closed(time) < 1, span) };
      }
      // The gap closes like a power of the time.
      const power = max(log(reached / closed(0.5 * span)) / log(2), 0.01);
      next = span * min(((1 + 0.3 * overlap) / reached) ** (1 / power), 16);
      if (reached <= 1) open = { upper, lower, span };
    }
    const tooShort = open?.span ?? 0;
    if (tooShort !== span) tooLong = span;
    // A span that failed for want of a good guess is worth another try from this close.
    else if (span > 0.8 * tooLong) tooLong = Infinity;
    span = min(next > tooShort && next < tooLong ? next : 0.5 * (tooShort + tooLong), longest);
  }
  return undefined;
}

/** The most time left, up to `longest`, at which a condition still holds. It may be any number of orders smaller. */
function lastWhen(holds: (time: number) => boolean, longest: number): number {
  if (holds(longest)) return longest;
  let time = longest;
  for (let factor = 2 ** 64; factor > 1 + 1e-6; factor = sqrt(factor)) {
    if (!holds(time / factor)) time /= factor;
  }
  return time;
}

/** For a put with one boundary or two. Undefined if a boundary does not converge. */
export function exerciseRegion(put: UnitPut): ExerciseRegion | undefined {
  if (boundaryCount(put) === 2) return regionBetween(put);
  const { rate, dividendYield, time } = put;
  const upper = solveBoundary(put, { side: 1, start: dividendYield > rate ? log(rate / dividendYield) : 0 }, time);
  return upper && { upper, span: time };
}
