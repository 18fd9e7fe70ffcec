import { expect, test } from "vitest";
import { roundedToFit } from "../../../src/hosts/playground/general-format.js";

test.each([
  [104.49129250312, 88, 104.49129],
  [-0.0440876564812, 88, -0.044088],
  [123456789012.345, 88, 123456789012],
  [0.004, 30, 0.004],
  [1.5e-9, 88, 1.5e-9],
])("%d shows in %d pixels as %d", (value, width, shown) => {
  expect(roundedToFit(value, width)).toBe(shown);
});
