import { describe, expect, it } from "vitest";
import { linearLeastSquares, nonlinearLeastSquares } from "../../../src/core/math/least-squares.js";
import { findMinimum, narrowDip } from "../../../src/core/math/minimum.js";
import { findRoot } from "../../../src/core/math/root.js";

const SEARCH = { guess: 0, low: -1, high: 1, tolerance: 1e-12 };

describe("findRoot", () => {
  it("takes few steps on a nearly straight function", () => {
    let steps = 0;
    expect(findRoot((x) => (steps++, Math.expm1(x) - 0.05), SEARCH)).toBeCloseTo(Math.log(1.05), 15);
    expect(steps).toBeLessThanOrEqual(8);
  });

  it("survives a steep one, and admits when there is no root", () => {
    expect(findRoot((x) => Math.exp(50 * x) - 100, SEARCH)).toBeCloseTo(Math.log(100) / 50, 14);
    expect(findRoot((x) => x - 2, SEARCH)).toBeUndefined();
    expect(findRoot(() => NaN, SEARCH)).toBeUndefined();
  });
});

describe("findMinimum", () => {
  it("tells apart two dips within one step of its scan", () => {
    const twins = (x) => (x - 0.52) ** 2 * ((x - 0.49) ** 2 + 1e-6);
    expect(findMinimum(twins, 0, 1, 10)).toBeCloseTo(0.52, 8);
  });

  it("stops at an end", () => expect(findMinimum((x) => -x, 0, 1, 10)).toBeCloseTo(1, 8));
});

describe("narrowDip", () => {
  it("finds the bottom from unevenly spaced points, in three steps", () => {
    let steps = 0;
    const points = [-0.3, 0.1, 0.2].map((x) => ({ x, y: Math.cosh(x) }));
    expect(narrowDip((x) => (steps++, Math.cosh(x)), ...points).x).toBeCloseTo(0, 4);
    expect(steps).toBeLessThanOrEqual(3);
  });
});

describe("least squares", () => {
  it("fits a line, and refuses dependent columns", () => {
    expect(
      linearLeastSquares(
        [
          [1, 1, 1],
          [0, 1, 2],
        ],
        [0, 0, 3],
      ),
    ).toEqual([-0.5, 1.5]);
    expect(
      linearLeastSquares(
        [
          [1, 2],
          [2, 4],
        ],
        [1, 1],
      ),
    ).toBeUndefined();
  });

  it("solves a square system", () => {
    const [x, y] = nonlinearLeastSquares(([a, b]) => [Math.exp(a) - 1.1, a * b - 0.01], [0.05, 0.05], {
      leastGain: 1e-3,
      maxRounds: 25,
    });
    expect([x, y]).toEqual([expect.closeTo(Math.log(1.1), 13), expect.closeTo(0.01 / Math.log(1.1), 13)]);
  });
});
