import { median, seededRandom } from "../support/measure.js";

/** Ways to draw inputs, all from one seeded stream. `scaled` is even in the logarithm. */
export function sampler(seed) {
  const random = seededRandom(seed);
  return {
    between: (low, high) => low + (high - low) * random(),
    scaled: (low, high) => low * (high / low) ** random(),
    oneOf: (...choices) => choices[Math.floor(random() * choices.length)],
  };
}

/** Prints the median and the worst size of the errors, and fails the run if the worst is over `limit`. */
export function report(label, errors, limit = Infinity) {
  const sizes = errors.map(Math.abs);
  const worst = Math.max(...sizes);
  console.log(`${label}: median ${median(sizes).toExponential(1)}, worst ${worst.toExponential(1)}`);
  if (!(worst <= limit)) process.exitCode = 1;
}
