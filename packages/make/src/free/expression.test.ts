import * as fc from "fast-check";
import { Approximation, Identity, List, Make, Monoids, Option, pipe, Validate } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { broken, Closure, logs } from "../../../../test/support/laws.js";

const Logging = Make.Selective.fromMonad(Closure);
const Said = Make.Functor.viaMap({ map: (said, f) => ({ ...said, answer: f(said.answer) }) });
const Applicative = Make.FreeApplicative.overFunctor(Said);
const Selective = Make.FreeSelective.overFunctor(Said);
const Freer = Make.FreerSelective.over();

const say = (M, text, answer) => M.promote({ _tag: "Say", text, answer });
const asItIs = (f) => f;
const byTag = (f) => ({ Say: f });

describe.each([
  ["FreeApplicative", Applicative, "applicative", Applicative.toApplicative, asItIs],
  ["FreeSelective", Selective, "selective", Selective.toSelective, asItIs],
  ["FreerSelective", Freer, "selective", Freer.toSelective, byTag],
])("%s", (name, M, suite, into, interpreter) => {
  const run = (program) =>
    into(Logging)(
      program,
      interpreter(({ text, answer }) => logs(text, answer)),
    )("");
  const texts = M.toMonoid(List.Monoid())(interpreter(({ text }) => [text]));

  test("is lawful", async () => {
    const arbitrary = (value) =>
      fc.tuple(fc.constantFrom("a", "b"), value).map(([text, a]) => say(M, text, a));
    expect(await broken(Laws[suite](M, { arbitrary, observe: run }), { numRuns: 20 })).toEqual([]);
  });

  test("runs and sums up in written order", () => {
    const program = pipe(
      M.pure((a) => (b) => a - b),
      M["<*>"](say(M, "a", 5)),
      M["<*>"](M.keepRight(say(M, "b", 0), say(M, "c", 2))),
    );
    expect(run(program)).toEqual([3, "abc"]);
    expect(texts(program)).toEqual(["a", "b", "c"]);
  });

  test("a program with no instruction gives its value and the neutral summary", () => {
    expect([run(M.pure(1)), texts(M.pure(1))]).toEqual([[1, ""], []]);
  });

  test.each([
    ["left", (sum, field) => M.lift2(sum, field, (a, b) => a + b)],
    ["right", (sum, field) => M.lift2(field, sum, (a, b) => a + b)],
  ])("100,000 fields, nested %s, run in a monad of closures", (_, add) => {
    let sum = M.pure(0);
    for (let index = 0; index < 100_000; index++) sum = add(sum, say(M, "", 1));
    expect(run(sum)).toEqual([100_000, ""]);
    expect(texts(sum)).toHaveLength(100_000);
  });

  test("bad input is named", () => {
    expect(() => M.product(M.pure(1), 2)).toThrow(`${name}: each step must be a program`);
    expect(() => into({})).toThrow(new RegExp(`^${name}.to.*: the target must be a built`));
    expect(() => M.toMonoid({})).toThrow(`${name}.toMonoid needs a built Monoid`);
  });
});

describe.each([
  ["FreeSelective", Selective, asItIs],
  ["FreerSelective", Freer, byTag],
])("the branches of a %s", (_, M, interpreter) => {
  const program = M.ifElse(say(M, "test", false), say(M, "yes", 1), say(M, "no", 2));
  const into = (S, f, p = program) => M.toSelective(S)(p, interpreter(f));

  test("are all counted, and only one is run", () => {
    expect(
      M.toMonoid(Monoids.string)(
        program,
        interpreter(({ text }) => text),
      ),
    ).toBe("testyesno");
    expect(into(Logging, ({ text, answer }) => logs(text, answer))("")).toEqual([2, "testno"]);
    expect(
      into(Validate.Selective, ({ text }) =>
        text === "test" ? Validate.valid(false) : Validate.error(text),
      ),
    ).toEqual(Validate.error("no"));
    const Must = Approximation.under(Monoids.string);
    expect(Must.get(into(Must, ({ text }) => Must.approximation(text)))).toBe("test");
  });

  test("can nest 20,000 deep", () => {
    let any = say(M, "", true);
    for (let index = 0; index < 20_000; index++) any = M.or(say(M, "", false), any);
    expect(into(Option.Selective, ({ answer }) => Option.some(answer), any)).toEqual(Option.some(true));
  });
});

test("a missing handler is named", () => {
  expect(() => Freer.toSelective(Identity.Selective)(say(Freer, "", 1), {})).toThrow(
    'FreerSelective.toSelective: there is no handler for the instruction tagged "Say"',
  );
});
