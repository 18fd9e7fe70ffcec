import { lazy } from "../../lazy.js";
import { narrowDip } from "../../math/minimum.js";
import { PEAK_DENSITY } from "../../math/normal.js";
import { gaussLegendre } from "../../math/quadrature.js";
import { findRoot } from "../../math/root.js";
import { countAtMost } from "../../math/search.js";
import { finite, type Result } from "../../result.js";
import { blackScholes } from "../european/european.js";
import { PANEL_NODES, REACH, type ExerciseSchedule, type Stage } from "./exercise-schedule.js";
import { intrinsicValue, logDrift, type VanillaOption } from "../option.js";
import { boundaryCount, unitPutOf, type UnitPut } from "../unit-put.js";

const { abs, exp, expm1, max, min, sqrt } = Math;

const panelRule = lazy(() => gaussLegendre(PANEL_NODES));

/** An amount at each value of the Brownian motion. */
type Profile = (brownian: number) => number;

/** A stage's ascending nodes, each with its value times its quadrature weight. */
interface Layer {
  readonly nodes: number[];
  readonly masses: number[];
}

/** The value `wait` years before a layer. */
function expectation({ nodes, masses }: Layer, wait: number, rate: number): Profile {
  const deviation = sqrt(wait);
  const scale = (exp(-rate * wait) * PEAK_DENSITY) / deviation;
  const perDeviation = 1 / deviation;
  return (brownian) => {
    let sum = 0;
    for (let at = countAtMost(nodes, brownian - REACH * deviation); at < nodes.length; at++) {
      const z = (nodes[at]! - brownian) * perDeviation;
      if (z > REACH) break;
      sum += masses[at]! * exp(-0.5 * z * z);
    }
    return scale * sum;
  };
}

/** Below this share of the strike, a difference between exercising and holding is the quadrature's noise. */
const NOISE = 1e-9;

/** Where `gain` changes sign, from its values at ascending nodes. */
function crossings(gain: Profile, nodes: readonly number[], gains: readonly number[]): number[] {
  const found: number[] = [];
  for (let at = 1; at < nodes.length; at++) {
    const [x0, x1, y0, y1] = [nodes[at - 1]!, nodes[at]!, gains[at - 1]!, gains[at]!];
    if (y0 > 0 !== y1 > 0) {
      if (abs(y1 - y0) > NOISE) found.push(crossing(gain, x0, y0, x1, y1));
    } else if (y1 < -NOISE && y1 > y0 && y1 > (gains[at + 1] ?? Infinity)) {
      // Under negative rates a narrow exercise region may hide between nodes.
      const [x2, y2] = [nodes[at + 1]!, gains[at + 1]!];
      const top = narrowDip((x) => -gain(x), { x: x0, y: -y0 }, { x: x1, y: -y1 }, { x: x2, y: -y2 });
      const peak = -top.y;
      if (peak > NOISE) found.push(crossing(gain, x0, y0, top.x, peak), crossing(gain, top.x, peak, x2, y2));
    }
  }
  return found;
}

/** Between two points at which `gain` has opposite signs. The price's error is the square of the crossing's. */
function crossing(gain: Profile, low: number, atLow: number, high: number, atHigh: number): number {
  const slope = (atHigh - atLow) / (high - low);
  const guess = low - atLow / slope;
  const rising: Profile = (brownian) => {
    const value = gain(brownian);
    return abs(value) > NOISE ? value / slope : 0;
  };
  return findRoot(rising, { guess, low, high, tolerance: 0 }) ?? guess;
}

/** The better of exercising and holding. It has a kink where they cross, so a panel is split there. */
function layOut(put: UnitPut, stage: Stage, holding: Profile): Layer {
  const { logSpot, vol } = put;
  const { time, exercisable, panels } = stage;
  const rule = panelRule();
  const centre = logSpot + logDrift(put) * time;
  // Capped far out of the money, where it has only to be negative.
  const payoff: Profile = (brownian) => (exercisable ? -expm1(min(centre + vol * brownian, 10)) : 0);
  const gain: Profile = (brownian) => payoff(brownian) - holding(brownian);
  const nodesBetween = (from: number, to: number) => Array.from(rule.nodes, (node) => from + (to - from) * node);
  const edge = (panel: number) => REACH * sqrt(time) * ((2 * panel) / panels - 1);

  const nodes: number[] = [];
  for (let panel = 0; panel < panels; panel++) nodes.push(...nodesBetween(edge(panel), edge(panel + 1)));
  const held = nodes.map(holding);
  const gains = nodes.map((node, at) => payoff(node) - held[at]!);
  const kinks = exercisable ? crossings(gain, nodes, gains) : [];

  const layer: Layer = { nodes: [], masses: [] };
  const add = (node: number, at: number, width: number, value: number) => {
    layer.nodes.push(node);
    layer.masses.push(rule.weights[at]! * width * value);
  };
  for (let panel = 0, kink = 0; panel < panels; panel++) {
    const end = edge(panel + 1);
    const cuts = [edge(panel)];
    while (kink < kinks.length && kinks[kink]! < end) cuts.push(kinks[kink++]!);
    if (cuts.length === 1) {
      for (let at = 0, index = panel * PANEL_NODES; at < PANEL_NODES; at++, index++) {
        add(nodes[index]!, at, end - cuts[0]!, held[index]! + max(gains[index]!, 0));
      }
      continue;
    }
    for (const [piece, from] of cuts.entries()) {
      const to = cuts[piece + 1] ?? end;
      for (const [at, node] of nodesBetween(from, to).entries())
        add(node, at, to - from, max(payoff(node), holding(node)));
    }
  }
  return layer;
}

/** The price of an option that may be exercised at the schedule's times, by quadrature from expiry back to today. */
export function bermudanPrice(terms: Omit<VanillaOption, "time">, schedule: ExerciseSchedule): Result<number> {
  const { expiry, exercisableNow, stages } = schedule;
  const option = { ...terms, time: expiry };
  const put = unitPutOf(option);
  const floor = max(blackScholes(option), exercisableNow ? intrinsicValue(terms.type, terms.spot, terms.strike) : 0);
  if (stages.length < 2 || boundaryCount(put) === 0) return finite(floor, "the price");
  const holding = stages.reduceRight<Profile>(
    (later, stage) => expectation(layOut(put, stage, later), stage.wait, put.rate),
    () => 0,
  );
  return finite(max(put.size * holding(0), floor), "the price");
}
