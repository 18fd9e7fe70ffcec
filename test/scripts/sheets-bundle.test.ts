import vm from "node:vm";
import { describe, expect, it } from "vitest";
import { sheetsBundle } from "../../scripts/sheets-bundle/index.js";

/** The module's exports, once built and loaded, and what its declarations have passed to `note` so far. */
async function loaded(source) {
  const notes = [];
  const code = await sheetsBundle("Built_", `function onDemand(build) { return build; }\n${source}`);
  const context = vm.createContext({ note: (name, value) => (notes.push(name), value) });
  vm.runInContext(code, context);
  return { ...context.Built_, notes, code };
}

describe("declarations that only onDemand reaches", () => {
  const SOURCE = `
    const always = note("always", 1);
    const first = note("first", twice(always));
    const common = note("common", twice(10));
    const left = note("left", common + first);
    const { right } = note("right", { right: common + 100 });
    const unused = note("unused", 0);
    function twice(value) { return 2 * value; }
    const families = [() => always, onDemand(() => left), onDemand(() => right)];
    export { families };`;

  it("run when first asked for, once, and after those that they use", async () => {
    const { families, notes } = await loaded(SOURCE);
    expect([families[0](), ...notes]).toEqual([1, "always"]);
    expect([families[2](), ...notes]).toEqual([120, "always", "common", "right"]);
    expect([families[1](), families[1](), families[2]()]).toEqual([22, 22, 120]);
    expect(notes).toEqual(["always", "common", "right", "first", "left"]);
  });

  it("wait for a demand inside a demand", async () => {
    const { outer, notes } = await loaded(`
      const deep = note("deep", 7);
      const inner = note("inner", onDemand(() => deep));
      const outer = onDemand(() => inner);
      export { outer };`);
    const inner = outer();
    expect(notes).toEqual(["inner"]);
    expect([inner(), ...notes]).toEqual([7, "inner", "deep"]);
  });

  it("keep classes, changing variables, generators, this and arguments", async () => {
    const { a, b } = await loaded(`
      class Box { constructor(value) { this.value = value; } static of(value) { return new Box(value); } }
      let count = 0;
      function* counter() { yield ++count; }
      function own() { return () => this.value; }
      function arity() { return (() => arguments.length)(); }
      const use = () => [...counter(), own.call(Box.of(5))(), arity(1, 2, 3)];
      const a = onDemand(() => use());
      const b = onDemand(() => [count, Box.of(1) instanceof Box, own.length, arity(), ...counter()]);
      export { a, b };`);
    expect([...a()]).toEqual([1, 5, 3]);
    expect([...b()]).toEqual([1, true, 0, 0, 2]);
  });

  it("are refused where the build could not tell what waits", async () => {
    await expect(loaded("const a = onDemand(Math.random); export { a };")).rejects.toThrow(/\(\) => expression/);
  });
});

it("writes repeated texts and property names once, and changes no key", async () => {
  const { reader, code } = await loaded(`
    function read(bond) {
      const { redemption } = bond;
      bond.redemption = bond.redemption + bond.redemption?.valueOf();
      const texts = ["a repeated text", typeof bond.redemption === "number" && "a repeated text"];
      return JSON.stringify([bond, redemption, "redemption" in bond, texts, { "a repeated text": Math.max(bond.redemption, 1) }]);
    }
    const reader = onDemand(() => read);
    export { reader };`);
  expect(JSON.parse(reader()({ redemption: 100 }))).toEqual([
    { redemption: 200 },
    100,
    true,
    ["a repeated text", "a repeated text"],
    { "a repeated text": 200 },
  ]);
  // A literal that is made on every call keeps its key.
  expect([code.match(/redemption/g).length, code.match(/a repeated text/g).length]).toEqual([1, 2]);
});

it("shares the keys of tables that are made once, in their order", async () => {
  const { tables, code } = await loaded(`
    const first = { __proto__: null, frequency: 1, String: 2, get convention() { return { frequency: String(this.String) }; } };
    const second = { convention: "UST", frequency: first.frequency, __proto__: first };
    const tables = () => JSON.stringify([first, second, second.String, "toString" in second]);
    export { tables };`);
  expect(tables()).toBe(
    '[{"frequency":1,"String":2,"convention":{"frequency":"2"}},{"convention":"UST","frequency":1},2,false]',
  );
  expect(code.match(/frequency/g)).toHaveLength(2);
});
