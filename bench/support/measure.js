/** The median time of `run` in nanoseconds, after a pass to warm up, and its result. Like a host, it keeps no other. */
export function time(run, passes = 9) {
  run();
  const times = Array.from({ length: passes }, () => {
    const start = process.hrtime.bigint();
    run();
    return Number(process.hrtime.bigint() - start);
  });
  return { ns: median(times), result: run() };
}

/** Times a formula, and fails if it priced nothing: a refusal is quick. */
export function timeCall(call, passes, name, ...args) {
  const timed = time(() => call(name, ...args), passes);
  const error = timed.result.flat().find((cell) => cell instanceof Error);
  if (error) throw new Error(`${name}: ${error.message}`);
  return timed;
}

export const milliseconds = (ns) => Number((ns / 1e6).toPrecision(3));

export function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** Uniform numbers in [0, 1) from the Park-Miller generator: the same work on every run. */
export function seededRandom(seed) {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Prints a figure beside its target. A miss is reported and does not fail the run: timings depend on the machine. */
export function target(label, figure, { atLeast = -Infinity, atMost = Infinity }) {
  const wanted = atMost === Infinity ? `at least ${atLeast}` : `at most ${atMost}`;
  const verdict = figure >= atLeast && figure <= atMost ? "met" : "MISSED";
  console.log(`  ${label}: ${Number(figure.toPrecision(3))} (target ${wanted}: ${verdict})`);
}

/** Answers that disagree do fail the run. */
export function agree(label, ours, theirs, tolerance) {
  if (ours.length === 0 || ours.length !== theirs.length) throw new Error(`${label}: nothing to compare row by row`);
  const worst = ours.reduce((most, value, index) => Math.max(most, Math.abs(value - theirs[index])), 0);
  if (!(worst <= tolerance)) throw new Error(`${label}: the answers differ by ${worst}, more than ${tolerance}`);
  console.log(`  ${label}: ${ours.length} answers agree to ${worst.toExponential(1)}`);
}
