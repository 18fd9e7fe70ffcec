// RELEASED=folder npm run bench release. The folder is a built checkout of the release, to compare with.
import { execFileSync } from "node:child_process";
import { columnOf, loadAddin, loadSheets } from "./support/addin.js";
import { bondRanges, sampleBonds } from "./support/bonds.js";
import { median, target } from "./support/measure.js";

const HOSTS = { Excel: loadAddin, Sheets: loadSheets };
const ROWS_TIMED = 2_000_000;
/** V8 decides once a process where each bundle's results are made, and that alone can double a row's time. */
const PROCESSES = 7;

function elapsed(run) {
  const start = performance.now();
  run();
  return performance.now() - start;
}

/** Passes alternate, and so does who goes first, so that the machine's drift falls on both alike. */
function timeBoth(rows, ours, released) {
  const pairs = Array.from({ length: ROWS_TIMED / rows }, (_, pass) =>
    pass % 2 === 0 ? [elapsed(ours), elapsed(released)] : [elapsed(released), elapsed(ours)].reverse(),
  );
  const [now, then] = [0, 1].map((side) => (1e6 * median(pairs.map((pair) => pair[side]))) / rows);
  const theirs = released().flat();
  const agrees = ours().every(([answer], at) => Math.abs(answer - theirs[at]) <= 1e-10);
  if (!agrees) throw new Error("the answers differ from the release's");
  return { now, then, ratio: median(pairs.map(([a, b]) => a / b)) };
}

function timeFormulas(ours, released) {
  return [10_000, 100_000].flatMap((rows) => {
    const bonds = sampleBonds(rows);
    const atYield = bondRanges(bonds, "yield");
    // Both make the prices, so that neither has a different past.
    const [prices] = [released, ours].map((call) => JSON.parse(JSON.stringify(call("BONDPRICE", ...atYield))));
    const options = bonds.map(({ settlement, maturity, coupon, yield: rate }, at) => ({
      spot: prices[at][0],
      strike: 100 + coupon,
      rate,
      vol: 0.1 + 5 * coupon,
      time: (maturity - settlement) / 3650,
    }));
    const calls = {
      BONDPRICE: atYield,
      MODDUR: atYield,
      DV01: atYield,
      YTM: atYield.with(3, prices),
      BSCALL: Object.keys(options[0]).map((field) => columnOf(options, field)),
    };
    return Object.entries(calls).map(([name, args]) => ({
      label: `${name} on ${rows} rows`,
      ...timeBoth(
        rows,
        () => ours(name, ...args),
        () => released(name, ...args),
      ),
    }));
  });
}

function compareIn(host) {
  const runs = Array.from({ length: PROCESSES }, () =>
    JSON.parse(execFileSync(process.execPath, [import.meta.filename, host])),
  );
  for (const [at, { label }] of runs[0].entries()) {
    const all = (figure) => runs.map((run) => run[at][figure]);
    const times = `${Math.round(median(all("now")))} ns a row against ${Math.round(median(all("then")))}`;
    const spread = [Math.min, Math.max].map((end) => end(...all("ratio")).toFixed(2)).join(" to ");
    target(`${host}, ${label}, ${times}: times the release's time (${spread})`, median(all("ratio")), { atMost: 1.05 });
  }
}

const [load, { RELEASED }] = [HOSTS[process.argv[2]], process.env];
if (!RELEASED) console.log("  Skipped: set RELEASED to a built checkout of the release.");
else if (load) console.log(JSON.stringify(timeFormulas(load(), load(RELEASED))));
else for (const host of Object.keys(HOSTS)) compareIn(host);
