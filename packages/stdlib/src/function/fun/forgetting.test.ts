import { Fun } from "preface";
import { expect, test, vi } from "vitest";

function counting(options) {
  let calls = 0;
  return Fun.memoize(() => ++calls, options);
}

test("delete forgets one list of arguments, and neither a longer nor a shorter one", () => {
  const f = counting();
  expect([f(), f(0), f(0, 1), f(-0)]).toEqual([1, 2, 3, 4]);
  expect([f.delete(0), f.delete(0), f.delete(0, 2)]).toEqual([true, false, false]);
  expect([f(), f(0), f(0, 1), f(-0)]).toEqual([1, 5, 3, 4]);
});

test("delete goes by the key, and makes room", () => {
  const f = counting({ key: ({ id }) => id, maxSize: 2 });
  const ask = (id) => f({ id });
  expect([ask("a"), ask("b"), f.delete({ id: "b" }), ask("c"), ask("a")]).toEqual([1, 2, true, 3, 1]);
});

test("clear forgets all that one function knows, and needs no this", () => {
  const bounded = Fun.memoize({ maxSize: 2 });
  const [f, g] = [bounded(() => ({})), bounded(() => ({}))];
  const before = [f(), f(1), g()];
  const { clear } = f;
  clear();
  expect([f(), f(1), g()].map((result, index) => result === before[index])).toEqual([false, false, true]);
  expect(f()).toBe(f());
});

test.each(["clear", "delete"])(
  "after %s, an old promise that rejects does not drop the new one",
  async (forget) => {
    const f = Fun.memoize(vi.fn().mockRejectedValueOnce("old").mockResolvedValue("new"));
    const old = f();
    f[forget]();
    const fresh = f();
    await expect(old).rejects.toBe("old");
    expect(f()).toBe(fresh);
  },
);
