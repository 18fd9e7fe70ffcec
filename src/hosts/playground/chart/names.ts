export interface Point {
  readonly cx: number;
  readonly cy: number;
  readonly name: string;
}

interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** In the chart's own units. */
const [LETTER_WIDTH, LINE_HEIGHT, DOT_RADIUS] = [4.8, 10, 4.5];
const LONGEST_NAME = 20;
/** Among more points, a name could belong to any of its neighbours. */
const MOST_NAMED = 25;

export const shortened = (text: string, longest: number) =>
  text.length > longest ? `${text.slice(0, longest - 1)}…` : text;

const overlap = (a: Box, b: Box) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const holds = (a: Box, b: Box) => a.left <= b.left && b.right <= a.right && a.top <= b.top && b.bottom <= a.bottom;
const boxAt = (left: number, top: number, width: number, height: number): Box => ({
  left,
  top,
  right: left + width,
  bottom: top + height,
});

/** Where each name's baseline starts. A name is left out unless it fits in `frame`, clear of all dots and names. */
export function placeNames(points: readonly Point[], frame: Box): { name: string; x: number; y: number }[] {
  if (points.length > MOST_NAMED) return [];
  const taken = points.map(({ cx, cy }) => boxAt(cx - DOT_RADIUS, cy - DOT_RADIUS, 2 * DOT_RADIUS, 2 * DOT_RADIUS));
  return points.flatMap(({ cx, cy, name: whole }) => {
    const name = shortened(whole, LONGEST_NAME);
    const [width, gap] = [name.length * LETTER_WIDTH, DOT_RADIUS + 2];
    const [beside, above, below] = [cy - LINE_HEIGHT / 2, cy - gap - LINE_HEIGHT, cy + gap];
    const corners = [
      [cx + gap, beside],
      [cx - gap - width, beside],
      ...[cx - width / 2, cx - gap, cx + gap - width].flatMap((left) => [
        [left, above] as const,
        [left, below] as const,
      ]),
    ] as const;
    const box = corners
      .map(([left, top]) => boxAt(left, top, width, LINE_HEIGHT))
      .find((each) => holds(frame, each) && !taken.some((other) => overlap(each, other)));
    if (name === "" || box === undefined) return [];
    taken.push(box);
    return { name, x: box.left, y: box.bottom - 2 };
  });
}
