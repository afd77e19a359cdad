import { flow, identity, pipe } from "preface";
import { expect, test, vi } from "vitest";

const letters = [..."abcdefghijklmnopqrst"];
const steps = letters.map((letter) => (text) => text + letter);

test.each(letters.map((_, index) => index + 1))("%i steps run from left to right", (count) => {
  const expected = `>${letters.slice(0, count).join("")}`;
  expect([pipe(">", ...steps.slice(0, count)), flow(...steps.slice(0, count))(">")]).toEqual([
    expected,
    expected,
  ]);
});

test.each([1, 6, 7, 20])("a step %i that is no function is named", (place) => {
  const broken = steps.slice(0, place).with(-1, undefined);
  expect(() => pipe("", ...broken)).toThrow(`pipe: step ${place} must be a function`);
  expect(() => flow(...broken)).toThrow(`flow: step ${place} must be a function`);
});

test("a promise is passed on as it is, and a step gets one argument", () => {
  const promise = Promise.resolve(1);
  const step = vi.fn(identity);
  expect(pipe(promise, step)).toBe(promise);
  expect(flow((_a, b) => b, step)(0, promise)).toBe(promise);
  expect(step.mock.calls).toEqual([[promise], [promise]]);
  expect(pipe(undefined)).toBeUndefined();
});
