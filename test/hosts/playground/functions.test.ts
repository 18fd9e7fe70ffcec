import { ErrorType, ErrorValueObject, NullValueObject, NumberValueObject } from "@univerjs/engine-formula";
import { expect, test, vi } from "vitest";
import { univerFunction } from "../../../src/hosts/playground/functions.js";

const call = (evaluate, ...args) => new (univerFunction({ evaluate }))("TEST").calculate(...args);

test("a skipped argument is null, a zero is 0, and an error is its code", () => {
  const evaluate = vi.fn(() => [[1]]);
  call(evaluate, NullValueObject.create(), NumberValueObject.create(0), ErrorValueObject.create(ErrorType.CYCLE));
  expect(evaluate.mock.calls[0][0]).toEqual([null, 0, "#CYCLE!"]);
});

test("text in a result stays text", () => {
  expect(call(() => [["1-2", "007", "TRUE"]]).toValue()).toEqual([["1-2", "007", "TRUE"]]);
});

test("a throw becomes an error cell, and is logged", () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  const bug = new Error("bug");
  const result = call(() => {
    throw bug;
  });
  expect([result.isError(), result.getValue()]).toEqual([true, "#VALUE!"]);
  expect(log).toHaveBeenCalledWith(bug);
});
