import { correctKink, STENCIL } from "./kink.js";

const { ceil, exp, floor, log2, max, min, sqrt } = Math;

/**
 * One time in the life of a Brownian motion W that starts at 0. What floats there is multiplied by
 * exp(loading × W - loading² × variance / 2), whose mean is 1.
 */
export interface Stage {
  /** Of W. It is 0 at the first stage, and rises from each to the next. */
  readonly variance: number;
  /** 0 or more, and no more than at the stage before. */
  readonly loading: number;
}

/** What a stage pays, in today's money. */
export interface Payoff {
  /** Floats, and is paid whether or not the holder stops here. */
  readonly paid: number;
  /** Stopping pays these two in place of all later stages. `fixed` is -Infinity where it is not allowed. */
  readonly fixed: number;
  readonly floating: number;
}

/** A stage's nodes: W is `spacing` times each whole number from `first` on. */
interface Grid extends Stage {
  readonly spacing: number;
  readonly first: number;
  readonly count: number;
  /** The standard deviation of the step that leads here, and the nodes that its density covers on each side. */
  readonly step: number;
  readonly taps: number;
}

export type Lattice = readonly Grid[];

// In standard deviations: how far a stage's nodes go, and one step's density.
const GRID_REACH = 5.25;
const STEP_REACH = 6;

/** Beyond this many standard deviations of its logarithm, what floats would overflow at the far nodes. */
const MAX_DEVIATION = 12;

export function isTooWide(stages: readonly Stage[]): boolean {
  return stages.some(({ variance, loading }) => !(loading * sqrt(variance) <= MAX_DEVIATION));
}

/** `fineness` is the least number of nodes to a step's standard deviation. */
export function latticeOf(stages: readonly Stage[], fineness: number): Lattice {
  // What floats has its weight this far off centre.
  let lean = 0;
  return stages.map(({ variance, loading }, at) => {
    if (at === 0) return { variance, loading, spacing: 1, first: 0, count: 1, step: 0, taps: 0 };
    const step = sqrt(variance - stages[at - 1]!.variance);
    const nextStep = sqrt((stages[at + 1]?.variance ?? Infinity) - variance);
    const deviation = sqrt(variance);
    // Powers of two make each stage's nodes fall on the next one's, or evenly between them.
    const spacing = 2 ** floor(log2(min(min(step, nextStep) / fineness, deviation / 3, 0.4 / loading)));
    const below = ceil((GRID_REACH * deviation) / spacing);
    lean += loading * step * step;
    const count = 2 * below + 1 + ceil(lean / spacing);
    const taps = ceil(((STEP_REACH + loading * step) * step) / spacing);
    return { variance, loading, spacing, first: -below, count, step, taps };
  });
}

// What a stage, a node and a density's weight cost, in multiplications.
const STAGE_WORK = 1500;
const NODE_WORK = 10;
const WEIGHT_WORK = 6;
/** A sum that skips nodes shares no reads with its neighbours. */
const SKIPPING_WORK = 2;

/** The multiplications in one `stoppingValue`, which its time is in proportion to. */
export function latticeWork(lattice: Lattice): number {
  let work = 0;
  for (let at = 1; at < lattice.length; at++) {
    const [earlier, later] = [lattice[at - 1]!, lattice[at]!];
    const sums = earlier.count * (earlier.spacing > later.spacing ? SKIPPING_WORK : 1);
    const products = (sums + WEIGHT_WORK * phasesOf(earlier, later)) * (2 * later.taps + 1);
    work += STAGE_WORK + NODE_WORK * later.count + products;
  }
  return work;
}

/** In how many different places the earlier nodes fall between two later ones. */
function phasesOf(earlier: Grid, later: Grid): number {
  return min(max(later.spacing / earlier.spacing, 1), earlier.count);
}

/** The normal density at `width` nodes, from `start` standard deviations on and `gap` apart, scaled to sum to 1. */
function fillWeights(weights: Float64Array, width: number, start: number, gap: number): void {
  const decay = exp(-gap * gap);
  let ratio = exp(-gap * (start + 0.5 * gap));
  let total = 0;
  for (let tap = 0, weight = 1; tap < width; tap++, weight *= ratio, ratio *= decay) total += weights[tap] = weight;
  for (let tap = 0; tap < width; tap++) weights[tap]! /= total;
}

/** Room for one valuation. `values` has `margin` places on each side of a stage's nodes. */
interface Buffers {
  readonly values: Float64Array;
  readonly held: Float64Array;
  readonly gains: Float64Array;
  readonly weights: Float64Array;
  readonly margin: number;
}

/** Sets `held` to the mean of the later values from each earlier node. For a normal density a plain sum is all but exact. */
function stepBack(earlier: Grid, later: Grid, { values, held, weights, margin }: Buffers): void {
  const { count } = earlier;
  const ratio = earlier.spacing / later.spacing;
  const phases = phasesOf(earlier, later);
  const stride = max(ratio, 1) | 0;
  const width = 2 * later.taps + 1;
  const gap = later.spacing / later.step;
  const end = margin + later.count;
  for (let at = 0; at < margin; at++) {
    values[at] = values[margin]!;
    values[end + at] = values[end - 1]!;
  }
  for (let phase = 0; phase < phases; phase++) {
    const centre = (earlier.first + phase) * ratio;
    const lowest = Math.round(centre) - later.taps;
    fillWeights(weights, width, (lowest - centre) * gap, gap);
    let from = (margin + lowest - later.first) | 0;
    let node = phase;
    // Four neighbouring sums at once share each weight and value that they read, which doubles the speed.
    for (; stride === 1 && node + 3 * phases < count; node += 4 * phases, from += 4) {
      let a = 0,
        b = 0,
        c = 0,
        d = 0;
      let x = values[from]!,
        y = values[from + 1]!,
        z = values[from + 2]!;
      for (let tap = 0; tap < width; tap++) {
        const weight = weights[tap]!;
        const next = values[from + 3 + tap]!;
        a += weight * x;
        b += weight * y;
        c += weight * z;
        d += weight * next;
        x = y;
        y = z;
        z = next;
      }
      held[node] = a;
      held[node + phases] = b;
      held[node + 2 * phases] = c;
      held[node + 3 * phases] = d;
    }
    for (; node < count; node += phases, from += stride) {
      let sum = 0;
      for (let tap = 0; tap < width; tap++) sum += weights[tap]! * values[from + tap]!;
      held[node] = sum;
    }
  }
}

/** Sets `values` to what is paid, plus the better of stopping and holding. */
function decide(grid: Grid, { paid, fixed, floating }: Payoff, { values, held, gains, margin }: Buffers): void {
  const { variance, loading, spacing, first, count } = grid;
  const growth = exp(loading * spacing);
  let factor = exp(loading * (first * spacing - 0.5 * loading * variance));
  for (let node = 0; node < count; node++, factor *= growth) {
    const stopped = fixed + floating * factor;
    const kept = held[node]!;
    gains[margin + node] = stopped - kept;
    values[margin + node] = paid * factor + (stopped > kept ? stopped : kept);
  }
  for (let at = margin + STENCIL / 2; at <= margin + count - STENCIL / 2; at++) {
    if (gains[at - 1]! > 0 !== gains[at]! > 0) correctKink(values, gains, at - STENCIL / 2);
  }
}

/**
 * The value today of stopping at the best stage after today's, or never. Stopping today is left to the caller: its
 * kink would spoil an extrapolation over several lattices.
 */
export function stoppingValue(lattice: Lattice, payoffAt: (stage: number) => Payoff): number {
  let [count, taps] = [0, 0];
  for (const grid of lattice) [count, taps] = [max(count, grid.count), max(taps, grid.taps)];
  const margin = 2 * taps + 2;
  const size = count + 2 * margin;
  const room = new Float64Array(4 * size);
  const part = (index: number) => room.subarray(index * size, (index + 1) * size);
  const buffers = { values: part(0), held: part(1), gains: part(2), weights: part(3), margin };
  for (let at = lattice.length - 1; at > 0; at--) {
    decide(lattice[at]!, payoffAt(at), buffers);
    stepBack(lattice[at - 1]!, lattice[at]!, buffers);
  }
  return buffers.held[0]!;
}
