import { IO, List, Make, Option, pipe, Result, State, Task } from "preface";
import { describe, expect, test } from "vitest";

function threeLayers(base) {
  const Logged = Make.WriterT.overMonad(base, List.Monoid());
  const Cart = Make.StateT.overMonad()(Logged);
  const App = Make.ReaderT.overMonad(Cart);
  return [App, (m) => pipe(m, App.run("settings"), Cart.run(0), Logged.run)];
}

function withResultT(base) {
  const [Below, lower] = threeLayers(base);
  const App = Make.ResultT.overMonad(Below);
  return [App, (m) => lower(App.run(m))];
}

const forms = {
  bracket: (App, use, cleanUp) =>
    App.bracket(
      App.pure("file"),
      () => use,
      () => cleanUp,
    ),
  ensuring: (App, use, cleanUp) => App.ensuring(use, cleanUp),
  finally: (App, use, cleanUp) =>
    App.gen(function* ($) {
      try {
        return yield* $(App.local(use, () => "other"));
      } finally {
        yield* $(cleanUp);
      }
    }),
};

describe.each([
  ["three layers over Task", ...threeLayers(Task.MonadError)],
  ["ResultT on top, over Task.Monad", ...withResultT(Task.Monad)],
])("through %s", (_, App, lower) => {
  const bug = new Error("bug");

  describe.each(Object.entries(forms))("%s", (_, form) => {
    test.each([
      ["a success", () => App.pure(1), /"Ok".*1/],
      ["a failure", () => App.error("bad"), /"Error".*"bad"/],
      [
        "a throw",
        () =>
          App.map(App.get, () => {
            throw bug;
          }),
        /bug/,
      ],
      ["a rejection", () => App.fromBase(Task.fromPromise(() => Promise.reject(bug))), /bug/],
      [
        "a cancellation",
        (abort) => App.keepRight(App.fromBase(Task.sync(abort)), App.fromBase(Task.sleep(60_000))),
        /stop/,
      ],
    ])("cleans up once after %s, and is awaited", async (_, use, ending) => {
      const seen = [];
      const controller = new AbortController();
      const cleanUp = App.bind(App.ask(), (settings) =>
        App.fromBase(Task.map(Task.sleep(1), () => seen.push(settings))),
      );
      const task = lower(
        form(
          App,
          use(() => controller.abort("stop")),
          cleanUp,
        ),
      );
      expect(await Task.run(task, { signal: controller.signal }).then(JSON.stringify, String)).toMatch(
        ending,
      );
      expect(seen).toEqual(["settings"]);
    });

    test("finishes a clean-up that is cancelled after a failure", async () => {
      const seen = [];
      const controller = new AbortController();
      const steps = [
        Task.sync(() => controller.abort("stop")),
        Task.sleep(1),
        Task.sync(() => seen.push("done")),
      ];
      const task = lower(form(App, App.error("bad"), App.forEach(steps, App.fromBase)));
      await expect(Task.run(task, { signal: controller.signal })).rejects.toBe("stop");
      expect(seen).toEqual(["done"]);
    });
  });

  test("a release keeps its state and its log, and is told how the use ended", async () => {
    const m = App.bracket(
      App.set(1),
      () => App.state((n) => ["value", n + 1]),
      (_, ending) =>
        App.keepRight(
          App.modify((n) => n * 10),
          App.tell([ending]),
        ),
    );
    const {
      value: [[, state], log],
    } = await Task.run(lower(m));
    expect([state, log]).toEqual([20, [Result.ok("value")]]);
  });

  test("when the use and the release both go wrong, both errors show", async () => {
    for (const [cleanUp, second] of [
      [App.error("stuck"), "stuck"],
      [App.fromBase(Task.fromPromise(() => Promise.reject(bug))), bug],
    ]) {
      const { errors } = await Task.run(lower(App.ensuring(App.error("bad"), cleanUp))).catch(
        (thrown) => thrown,
      );
      expect(new Set(errors)).toEqual(new Set(["bad", second]));
    }
  });
});

describe("mapBase", () => {
  const [App, lower] = threeLayers(Task.MonadError);

  test("gives a stack a timeout, which cleans up", async () => {
    const seen = [];
    const slow = forms.finally(
      App,
      App.keepRight(App.set(1), App.fromBase(Task.sleep(60_000))),
      App.gets((n) => seen.push(n)),
    );
    const m = App.catchTag(
      App.mapBase(slow, (task) => Task.timeout(task, 1)),
      "TimeoutError",
      () => App.get,
    );
    expect([await Task.run(lower(m)), seen]).toEqual([Result.ok([[0, 0], []]), [1]]);
  });

  test("starts each retry from the same state, and keeps that of the last", async () => {
    let tries = 0;
    const flaky = App.all([
      App.modify((n) => n + 1),
      App.tell(["try"]),
      App.defer(() => (++tries < 3 ? App.error("again") : App.pure(0))),
    ]);
    const m = pipe(
      App.asVoid(flaky),
      App.mapBase((task) => Task.orElse(task, () => Task.orElse(task, () => task))),
    );
    expect(await Task.run(lower(m))).toEqual(Result.ok([[undefined, 1], ["try"]]));
  });

  test("refuses a step that drops the value", async () => {
    await expect(Task.run(lower(App.mapBase(App.get, () => Task.pure(0))))).rejects.toThrow(
      "ReaderT.mapBase(m, f): the value of the step that f gives",
    );
  });
});

test.each(Object.entries(forms))("over IO, %s cleans up after a throw", (_, form) => {
  const [App, lower] = withResultT(IO.Monad);
  const seen = [];
  const m = form(
    App,
    App.fromBase(IO.sync(() => JSON.parse("{"))),
    App.fromBase(IO.sync(() => seen.push("done"))),
  );
  expect(() => IO.run(lower(m))).toThrow(SyntaxError);
  expect(seen).toEqual(["done"]);
});

test("a bracket releases when another layer, or the base, gives up", () => {
  const Counter = State.over();
  const Failing = Make.ResultT.overMonad(Counter);
  const Maybe = Make.OptionT.overMonad(Failing);
  const m = Maybe.bracket(
    Maybe.pure(0),
    () => Maybe.none,
    (_, ending) => Maybe.set(ending),
  );
  expect(Counter.run(Failing.run(Maybe.run(m)), 0)).toEqual([Result.ok(Option.none), { _tag: "Cancelled" }]);

  const T = Make.ResultT.overMonad(Option.Monad);
  const seen = [];
  expect(
    T.run(
      T.ensuring(
        T.upper(Option.none),
        T.defer(() => T.pure(seen.push("done"))),
      ),
    ),
  ).toEqual(Option.none);
  expect(seen).toEqual(["done"]);
});
