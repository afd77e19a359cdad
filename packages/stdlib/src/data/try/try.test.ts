import { runInNewContext } from "node:vm";
import { Try, Validate } from "preface";
import * as Laws from "preface/laws";
import { expect, test } from "vitest";
import { outcomeOptions } from "../../../../../test/support/laws.js";

const throwing = (value) => () => {
  throw value;
};

test("it is a lawful Monad and Traversable", () => {
  const options = outcomeOptions(Try.ok, (text) => Try.error(new Error(text)));
  return Laws.assert([...Laws.monad(Try.Monad, options), ...Laws.traversable(Try.Traversable, options)]);
});

test("an Error is kept as it is, even one from another context", () => {
  for (const error of [new RangeError("far"), runInNewContext("new Error('other')")]) {
    expect(Try.capture(throwing(error)).error).toBe(error);
  }
});

test.each([["text"], [404], [undefined], [null], [{ code: 1 }], [Symbol("s")], [Object.create(null)]])(
  "anything else that is thrown becomes the cause (%#)",
  async (thrown) => {
    for (const { error } of [Try.capture(throwing(thrown)), await Try.fromPromise(throwing(thrown))]) {
      expect(error).toBeInstanceOf(Error);
      expect(error).toHaveProperty("cause", thrown);
    }
  },
);

test("only capture catches", () => {
  expect(() => Try.map(Try.ok(1), throwing(new Error("bug")))).toThrow("bug");
  expect(() => Try.capture("text")).toThrow("Try.capture: f must be a function");
});

test("a failure becomes one error of a Validate", () => {
  const error = new Error("bad");
  expect(Try.toValidation(Try.error(error))).toEqual(Validate.error(error));
});
