const GOLDEN = (Math.sqrt(5) - 1) / 2;
const NARROWINGS = 30;
const DIPS_SEARCHED = 3;
const HALVINGS = 8;
/** How many gaps on each side of a dip are halved. */
const REACH = 3;

interface Point {
  readonly x: number;
  readonly y: number;
}

/** NaN and infinity become the highest number, which can still be sorted and subtracted. */
export const comparable = (y: number) => (y < Number.MAX_VALUE ? y : Number.MAX_VALUE);

const PARABOLAS = 3;

/** From three ascending points, of which the middle is lowest, near to the bottom between them in a few steps. */
export function narrowDip(f: (x: number) => number, left: Point, middle: Point, right: Point): Point {
  for (let round = 0; round < PARABOLAS; round++) {
    // The lowest point of the parabola through the three.
    const [near, far] = [middle.x - left.x, right.x - middle.x];
    const [fall, rise] = [left.y - middle.y, right.y - middle.y];
    const x = middle.x + (far * far * fall - near * near * rise) / (2 * (far * fall + near * rise));
    if (!(x > left.x && x < right.x)) break;
    const next = { x, y: comparable(f(x)) };
    if (next.y < middle.y) [left, middle, right] = x < middle.x ? [left, next, middle] : [middle, next, right];
    else if (x < middle.x) left = next;
    else right = next;
  }
  return middle;
}

/** Slower than `narrowDip`, but sure to close in, and the bottom may be at either end. */
function goldenSection(pointAt: (x: number) => Point, low: number, high: number): Point {
  let left = pointAt(high - GOLDEN * (high - low));
  let right = pointAt(low + GOLDEN * (high - low));
  for (let round = 0; round < NARROWINGS; round++) {
    if (left.y <= right.y) [high, right, left] = [right.x, left, pointAt(right.x - GOLDEN * (right.x - low))];
    else [low, left, right] = [left.x, right, pointAt(left.x + GOLDEN * (high - left.x))];
  }
  return left.y <= right.y ? left : right;
}

/** The places of the lowest points that are no higher than their neighbours. */
function lowestDips(points: readonly Point[]): number[] {
  return points
    .flatMap(({ y }, at) => (y <= (points[at - 1]?.y ?? y) && y <= (points[at + 1]?.y ?? y) ? [at] : []))
    .sort((a, b) => points[a]!.y - points[b]!.y)
    .slice(0, DIPS_SEARCHED);
}

/**
 * Where a function with a few dips is lowest from `low` to `high`. A scan finds the dips, and grows finer around each,
 * because what looks like one may be two close together. Then each is narrowed.
 */
export function findMinimum(f: (x: number) => number, low: number, high: number, scanSteps: number): number {
  const pointAt = (x: number): Point => ({ x, y: comparable(f(x)) });
  let scan = Array.from({ length: scanSteps + 1 }, (_, index) => pointAt(low + (index * (high - low)) / scanSteps));
  for (let round = 0; round < HALVINGS; round++) {
    const dips = lowestDips(scan);
    scan = scan.flatMap((point, at, points) => {
      const next = points[at + 1];
      const isNear = dips.some((dip) => at >= dip - REACH && at < dip + REACH);
      return next && isNear ? [point, pointAt((point.x + next.x) / 2)] : [point];
    });
  }
  return lowestDips(scan)
    .map((at) => goldenSection(pointAt, scan[at - 1]?.x ?? low, scan[at + 1]?.x ?? high))
    .sort((a, b) => a.y - b.y)[0]!.x;
}
