import { framed } from "../test/support/fix.js";
import { loadAddin } from "./support/addin.js";
import { target, time } from "./support/measure.js";

const call = loadAddin();

const fill = (at) =>
  `35=8 49=BROKER 56=DESK 34=${at} 11=${at} 17=E${at} 150=F 39=2 55=XYZ 54=1 32=500 31=41.25`.split(" ");

const [small, large] = [10_000, 100_000].map((count) => {
  const log = Array.from({ length: count }, (_, at) => [framed(fill(at + 1))]);
  const { ns, result } = time(() => call("FIXREPORTS", log), 3);
  if (result.at(-1).at(-1) !== "") throw new Error(`FIXREPORTS: ${result.at(-1).at(-1)}`);
  console.log(`FIXREPORTS, ${count} messages: ${(ns / count / 1000).toFixed(1)} µs each`);
  return ns;
});
target("ten times the messages, times the time", large / small, { atMost: 13 });
