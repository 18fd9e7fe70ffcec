import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cell, column, day, errorCell, expectNear, row, spill } from "../../support/formulas.js";

const TODAY = day("2027-02-08");
const between = (min, max) => fc.integer({ min: min * 1e4, max: max * 1e4 }).map((n) => n / 1e4);
/** Evenly spread from -1 to 1, and the same on every run. */
const noise = (at) => 2 * ((at * at * 0.618_034 + at * 0.414_214) % 1) - 1;

function svensson(level, slope, hump, secondHump, decay, secondDecay) {
  const share = (x) => (1 - Math.exp(-x)) / x;
  const bump = (x) => share(x) - Math.exp(-x);
  return (t) => level + slope * share(t / decay) + hump * bump(t / decay) + secondHump * bump(t / secondDecay);
}

const TRUTH = svensson(0.048, -0.01, -0.02, 0.015, 1.7, 11);

/** Made-up bonds, priced by summing their cash flows on `rate`. */
function listOn(rate, days) {
  const bonds = days.map((count, at) => {
    const bond = [TODAY, TODAY + count, (1 + ((at * 7) % 11)) / 200, null, "UST"];
    const flows = spill("CASHFLOWS", ...bond, "header", false).map(([, paid, , , total]) => [
      (day(paid) - TODAY) / 365,
      total,
    ]);
    const dirty = flows.reduce((sum, [time, total]) => sum + total * Math.exp(-rate(time) * time), 0);
    return [bond[1], bond[2], dirty - cell("ACCRUED", ...bond)];
  });
  return [0, 1, 2].map((field) => bonds.map((bond) => bond[field]));
}

const spaced = (count, first, last) =>
  Array.from({ length: count }, (_, at) => Math.round(first + (last - first) * (at / (count - 1)) ** 1.5));
const columns = (lists) => lists.map((list) => column(...list));
const fit = (lists, ...terms) => spill("BONDCURVE", TODAY, ...columns(lists), null, "UST", ...terms);
const spreads = (lists, curve) => spill("ZSPREAD", TODAY, ...columns(lists), curve, null, "UST").flat();
const squares = (values) => values.reduce((sum, value) => sum + value * value, 0);
const withPrices = ([maturities, coupons, prices], change) => [maturities, coupons, prices.map(change)];

function expectRates(curve, rate, years, absolute) {
  for (const time of years) expectNear(cell("ZERORATE", curve, time), rate(time), { absolute });
}

const EXACT = listOn(TRUTH, spaced(24, 120, 10_900));
const NOISY = withPrices(EXACT, (price, at) => price + (noise(at) * (at + 1)) / 80);

describe("BONDCURVE", () => {
  it("recovers a Svensson curve from its own bonds, past the false minima that small humps give", () => {
    const hump = fc.oneof(between(-0.03, 0.03), between(-0.004, 0.004));
    const curves = fc.tuple(between(0, 0.08), between(-0.03, 0.02), hump, hump, between(0.5, 3), between(5, 14));
    const property = fc.property(curves, (weights) => {
      const rate = svensson(...weights);
      expectRates(fit(listOn(rate, spaced(20, 100, 10_900))), rate, [0.5, 1, 3, 7, 15, 28], 2e-7);
    });
    fc.assert(property, { numRuns: 10 });
  });

  it("leaves squared Z-spreads that no change to a stored rate or decay makes smaller", () => {
    const curve = fit(NOISY);
    const least = squares(spreads(NOISY, curve));
    const nudged = (r, c, by) => curve.with(r, curve[r].with(c, curve[r][c] + by));
    for (const sign of [-1, 1]) {
      const others = curve.slice(5).map((_, knot) => nudged(5 + knot, 2, sign * 1e-6));
      for (const other of [...others, nudged(3, 1, sign * 0.01), nudged(3, 2, sign * 0.01)]) {
        expect(squares(spreads(NOISY, other))).toBeGreaterThan(least);
      }
    }
    expect(least).toBeLessThan(squares(spreads(NOISY, fit(EXACT))));
  });

  it("is the same to the last digit in any order, down or across, and with blank rows", () => {
    const curve = fit(NOISY);
    const shuffled = NOISY.map((list) => list.map((_, at) => list[(at * 7) % list.length]));
    expect(fit(shuffled)).toEqual(curve);
    expect(spill("BONDCURVE", TODAY, row(...NOISY[0]), column(...NOISY[1]), row(...NOISY[2]), null, "UST")).toEqual(
      curve,
    );
    const unpriced = [TODAY - 30, 0.05, ""];
    expect(fit(NOISY.map((list, field) => [0, ...list.toSpliced(5, 0, "", unpriced[field]), 0]))).toEqual(curve);
  });

  it("is not bent by bonds days from maturity, whose spreads are mostly rounding", () => {
    const lists = withPrices(
      listOn(TRUTH, [1, 3, 8, 15, ...spaced(40, 45, 10_900)]),
      (price, at) => price + (at < 4 ? -0.06 : noise(at) / 64),
    );
    const curve = fit(lists);
    expect(spreads(lists, curve)[0]).toBeGreaterThan(0.2);
    expectRates(curve, TRUTH, [0.01, 0.1], 0.001);
    expectRates(curve, TRUTH, [0.5, 1, 2, 5, 10, 20, 29], 0.0002);
  });

  it.each([
    ["only long bonds", spaced(12, 3650, 10_900), [10, 20, 29]],
    ["only short ones", spaced(12, 100, 700), [0.3, 1, 1.9]],
    ["the fewest allowed", spaced(8, 365, 3650), [1, 5, 10]],
  ])("stays sane beyond a noisy list of %s", (_, days, inside) => {
    const curve = fit(withPrices(listOn(TRUTH, days), (price, at) => price + (noise(at) * days[at]) / 20_000));
    expectRates(curve, TRUTH, inside, 0.001);
    expectRates(curve, TRUTH, [0.01, 0.5, 2, 5, 30, 100], 0.07);
  });

  it.each([-0.055, 0.3])("fits rates moved by %d", (shift) => {
    const rate = (time) => TRUTH(time) + shift;
    expectRates(fit(listOn(rate, spaced(12, 200, 7000))), rate, [1, 5, 15], 1e-7);
  });

  it("shows a cheap bond as cheap", () => {
    const lists = withPrices(EXACT, (price, at) => (at === 12 ? price - 2 : price));
    const found = spreads(lists, fit(lists));
    expect(found[12]).toBeGreaterThan(0.0015);
    expect(Math.max(...found.toSpliced(12, 1).map(Math.abs))).toBeLessThan(0.0005);
  });

  it("takes coupons in percent, and a term or convention for each bond", () => {
    const [maturities, coupons, prices] = EXACT;
    const terms = [
      "sink dates",
      column(...maturities.map((_, at) => (at === 20 ? maturities[20] : ""))),
      "sink amounts",
      column(...maturities.map((_, at) => (at === 20 ? 50 : ""))),
    ];
    const faces = column(...maturities.map((_, at) => (at % 2 ? 1000 : "")));
    const markets = column(...maturities.map((_, at) => (at % 3 ? "UST" : "GILT")));
    const quoted = spill(
      "CURVEPRICE",
      TODAY,
      column(...maturities),
      column(...coupons),
      fit([maturities, coupons, prices]),
      null,
      markets,
      "face",
      faces,
      ...terms,
    );
    const inPercent = column(...coupons.map((coupon) => coupon * 100));
    const curve = spill(
      "BONDCURVE",
      TODAY,
      column(...maturities),
      inPercent,
      quoted,
      null,
      markets,
      "face",
      faces,
      "rates in",
      "percent",
      ...terms,
    );
    expectRates(curve, TRUTH, [1, 5, 25], 1e-8);
  });

  it.each([
    [0, "soon", "#VALUE!", /^bond 13 of the list: maturity "soon"/],
    [0, "", "#N/A", /^bond 13 of the list: maturity is blank/],
    [0, "2027-01-15", "#VALUE!", /^bond 13 of the list \(2027-01-15\): maturity .* after settlement/],
    [1, 4.25, "#VALUE!", /^bond 13 .*coupon 4.25 means 425%.*"rates in"/],
    [1, "", "#N/A", /^bond 13 .*coupon is blank/],
    [2, { error: "#DIV/0!" }, "#DIV/0!", /bond 13 /],
    [2, 9.95, "#VALUE!", /^bond 13 .* yields about [\d.]+% beside bonds at 4%/],
    [2, 995, "#VALUE!", /^bond 13 .* yields about -/],
  ])("names a bad row: %d %j", (field, value, code, message) => {
    expect(fit(EXACT.with(field, EXACT[field].with(12, value)))).toEqual([[errorCell(code, message)]]);
  });

  it.each([
    [EXACT.map((list) => list.slice(0, 7)), "#VALUE!", /7 bonds .* at least 8/],
    [EXACT.with(2, EXACT[2].slice(1)), "#VALUE!", /maturities has 24 cells but prices has 23/],
    [EXACT.map((list) => list.map((_, at) => list[10 + (at % 3)])), "#NUM!", /wider spread of maturities/],
    [EXACT.map((list) => new Array(5001).fill(list[0])), "#VALUE!", /limit of 5,000/],
  ])("refuses a list: %#", (lists, code, message) => expect(fit(lists)).toEqual([[errorCell(code, message)]]));
});

describe("a fitted curve", () => {
  const curve = fit(EXACT);

  it("is stored with both decays", () => {
    expect(curve.slice(0, 5)).toEqual([
      ["Pricing Desk curve", "format 1", "12 knots"],
      ["as of", "2027-02-08", ""],
      ["interpolation", "svensson", ""],
      ["decay", expect.closeTo(1.7, 4), expect.closeTo(11, 4)],
      ["knot", "when", "zero rate"],
    ]);
    expect(cell("ZERORATE", curve.with(3, ["decay", 1.7, 0]), 1)).toEqual(errorCell("#N/A", /second decay is blank/));
    expect(cell("ZEROCURVE", 0, row(1, 2, 3, 4), row(0.01, 0.02, 0.03, 0.04), "svensson").error).toBe("#VALUE!");
  });

  it("prices as the same rates do on a curve of many knots", () => {
    const times = Array.from({ length: 480 }, (_, at) => (at + 0.01) / 40);
    const dense = spill("ZEROCURVE", TODAY, row(...times), row(...times.map(TRUTH)), "spline");
    for (const call of [
      (on) => ["FORWARDRATE", on, "2Y", "5Y"],
      (on) => ["PARYIELD", on, TODAY + 1, "7Y"],
      (on) => ["SWAPRATE", on, "1Y", "5Y"],
      (on) => ["SWAPTION", "pay", on, "1Y", "5Y", 0.04, 0.01, 1],
      (on) => ["ASSETSWAP", TODAY, "9Y", 0.05, 99, on],
      (on) => ["CDSRISK", on, "5Y", 0.01, 0.02, 1, "header", false],
    ]) {
      expectNear(spill(...call(curve))[0][0], spill(...call(dense))[0][0], { absolute: 1e-6 });
    }
  });

  it("has key rates that sum to the parallel DV01", () => {
    const bond = [TODAY, "17Y", 0.05, curve, null, "UST"];
    const [down, up] = spill("CURVEPRICE", ...bond, "shift", row(-1e-6, 1e-6))[0];
    expectNear(
      spill("KEYRATES", ...bond)[1].reduce((sum, dv01) => sum + dv01),
      (down - up) * 50,
      { absolute: 1e-9 },
    );
  });
});
