// The lowest point of a function of two unknowns, each between the same two limits.
import type { Limits } from "./least-squares.js";
import { comparable, narrowDip } from "./minimum.js";

export interface PlanePoint {
  readonly x: number;
  readonly y: number;
  readonly value: number;
}

type Surface = (x: number, y: number) => number;

const MAX_MOVES = 300;
const byValue = (a: PlanePoint, b: PlanePoint) => a.value - b.value;

/** Nelder and Mead's triangle, from `start` with sides of `step`, until it is within `tolerance`. It needs no slopes. */
export function descend(
  surface: Surface,
  limits: Limits,
  start: Omit<PlanePoint, "value">,
  step: number,
  tolerance: number,
): PlanePoint {
  // Past a limit the surface is mirrored. Cutting it off there would flatten the triangle against the edge for good.
  const inside = (value: number) => {
    const width = limits.high - limits.low;
    return limits.high - Math.abs((Math.abs(value - limits.low) % (2 * width)) - width);
  };
  const at = (x: number, y: number) => ({ x, y, value: comparable(surface(inside(x), inside(y))) });
  let [best, middle, worst] = [at(start.x, start.y), at(start.x + step, start.y), at(start.x, start.y + step)];
  const halfway = ({ x, y }: PlanePoint) => at((x + best.x) / 2, (y + best.y) / 2);
  const distance = ({ x, y }: PlanePoint) => Math.hypot(x - best.x, y - best.y);
  /** From the worst corner through the middle of the far side, and `reach` times as far again. */
  const across = (reach: number) => {
    const [x, y] = [(best.x + middle.x) / 2, (best.y + middle.y) / 2];
    return at(x + reach * (x - worst.x), y + reach * (y - worst.y));
  };
  for (let move = 0; ; move++) {
    [best, middle, worst] = [best, middle, worst].sort(byValue) as [PlanePoint, PlanePoint, PlanePoint];
    if (move === MAX_MOVES || Math.max(distance(middle), distance(worst)) < tolerance) break;
    const reflected = across(1);
    if (reflected.value < middle.value) {
      const further = reflected.value < best.value ? across(2) : reflected;
      worst = further.value < reflected.value ? further : reflected;
    } else {
      const nearer = across(reflected.value < worst.value ? 0.5 : -0.5);
      if (nearer.value < Math.min(reflected.value, worst.value)) worst = nearer;
      else [middle, worst] = [halfway(middle), halfway(worst)];
    }
  }
  return { x: inside(best.x), y: inside(best.y), value: best.value };
}

/** From three evenly spaced points of a line, of which the middle is lowest, towards the bottom between them. */
function bottomOf(surface: Surface, before: PlanePoint, dip: PlanePoint, after: PlanePoint): PlanePoint {
  const along = (t: number) => [dip.x + t * (after.x - dip.x), dip.y + t * (after.y - dip.y)] as const;
  const bottom = narrowDip(
    (t) => surface(...along(t)),
    { x: -1, y: before.value },
    { x: 0, y: dip.value },
    { x: 1, y: after.value },
  );
  const [x, y] = along(bottom.x);
  return { x, y, value: bottom.y };
}

/**
 * Where the lines of a square grid cross the floors of the surface's valleys, lowest first. The grid's own points
 * would not do: a narrow valley can pass between them all.
 */
export function valleyFloors(surface: Surface, { low, high }: Limits, steps: number): PlanePoint[] {
  const places = Array.from({ length: steps + 1 }, (_, at) => low + (at * (high - low)) / steps);
  const rows = places.map((x) => places.map((y) => ({ x, y, value: comparable(surface(x, y)) })));
  const columns = places.map((_, at) => rows.map((row) => row[at]!));
  const floors = [...rows, ...columns].flatMap((line) =>
    line.flatMap((point, at) => {
      const [before = point, after = point] = [line[at - 1], line[at + 1]];
      if (point.value > Math.min(before.value, after.value)) return [];
      return [before === point || after === point ? point : bottomOf(surface, before, point, after)];
    }),
  );
  return floors.sort(byValue);
}

const MOST_DESCENTS = 24;
const ROUGH = 1e-3;

/** Near the lowest point of a surface with many dips. It follows the lowest floors down, one from each neighbourhood. */
export function searchPlane(surface: Surface, limits: Limits, steps: number): PlanePoint {
  const step = (limits.high - limits.low) / steps;
  const starts: PlanePoint[] = [];
  for (const floor of valleyFloors(surface, limits, steps)) {
    if (starts.every(({ x, y }) => Math.hypot(x - floor.x, y - floor.y) > 1.5 * step)) starts.push(floor);
    if (starts.length === MOST_DESCENTS) break;
  }
  return starts.map((start) => descend(surface, limits, start, step / 4, ROUGH)).sort(byValue)[0]!;
}
