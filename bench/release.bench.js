// RELEASED=folder npm run bench release. The folder is a built checkout of the release, to compare with.
import { execFileSync } from "node:child_process";
import { columnOf, loadAddin, loadSheets } from "./support/addin.js";
import { bondRanges, sampleBonds } from "./support/bonds.js";
import { agree, median, target } from "./support/measure.js";

const ROWS_TIMED = 6_000_000;

function elapsed(run) {
  const start = performance.now();
  run();
  return performance.now() - start;
}

/** Passes alternate, and so does who goes first, so that the machine's drift falls on both alike. */
function compare(label, rows, ours, released) {
  agree(label, ours().flat(), released().flat(), 1e-10);
  const pairs = Array.from({ length: ROWS_TIMED / rows }, (_, pass) =>
    pass % 2 === 0 ? [elapsed(ours), elapsed(released)] : [elapsed(released), elapsed(ours)].reverse(),
  );
  const [now, then] = [0, 1].map((side) => Math.round((1e6 * median(pairs.map((pair) => pair[side]))) / rows));
  const ratio = median(pairs.map(([a, b]) => a / b));
  target(`${label}, ${now} ns a row against ${then}: times the release's time`, ratio, { atMost: 1.05 });
}

function compareFormulas(host, load, checkout) {
  const [ours, released] = [load(), load(checkout)];
  for (const rows of [10_000, 100_000]) {
    const bonds = sampleBonds(rows);
    const atYield = bondRanges(bonds, "yield");
    const prices = JSON.parse(JSON.stringify(released("BONDPRICE", ...atYield)));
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
    for (const [name, args] of Object.entries(calls)) {
      compare(
        `${host}, ${name} on ${rows} rows`,
        rows,
        () => ours(name, ...args),
        () => released(name, ...args),
      );
    }
  }
}

const HOSTS = { Excel: loadAddin, Sheets: loadSheets };
const [host, { RELEASED }] = [process.argv[2], process.env];
if (!RELEASED) console.log("  Skipped: set RELEASED to a built checkout of the release.");
else if (host) compareFormulas(host, HOSTS[host], RELEASED);
// A process each, so that neither host inherits the other's heap.
else
  for (const name of Object.keys(HOSTS))
    execFileSync(process.execPath, [import.meta.filename, name], { stdio: "inherit" });
