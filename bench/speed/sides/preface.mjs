import {
  Async,
  Either,
  IO,
  List,
  Make,
  Match,
  Monoids,
  Option,
  pipe,
  Result,
  State,
  Task,
  Validate,
  Writer,
} from "preface";
import { imported } from "../examples.mjs";
import { jsonText, ownCore, shapes, upTo, withMixed } from "../workloads.mjs";

const Own = Make.Monad.viaPureAndBind(ownCore);
const Counter = State.over();
const Log = Writer.over(List.Monoid());

export async function warmUp() {
  const Boxed = Make.Monad.viaPureAndBind({ pure: (a) => ({ a }), bind: (m, f) => f(m.a) });
  const Lazy = Make.Monad.viaPureAndBind({ pure: (a) => () => a, bind: (m, f) => () => f(m())() });
  const Text = Writer.over(Monoids.string);
  const limited = Async.limit(async (f, a) => f(a), 2);
  await withMixed(async (a, f) => {
    for (const [M, failure] of [
      [Option, Option.none],
      [Result, Result.error(a)],
      [Either, Either.left(a)],
      [Validate, Validate.error(a)],
    ]) {
      for (const m of [M.pure(a), failure]) {
        M.getOrElse(M.bind(M.map(m, f), M.pure), f);
        pipe(
          m,
          M.map(f),
          M.bind(M.pure),
          M.map(f),
          M.bind(() => m),
          M.getOrElse(f),
        );
        M.traverse([a, a], () => M.map(m, f));
        M.gen(function* ($) {
          return f(yield* $(m));
        });
      }
    }
    Own.bind(Own.map(Own.pure(a), f), Own.pure);
    for (const M of [Boxed, Lazy, Option.Monad, List.Monad])
      List.traverse(M)([a, a, a], (x) => M.map(M.pure(x), f));
    for (const [M, run] of [
      [Boxed, (m) => m],
      [Lazy, (m) => m()],
      [List.Monad, (m) => m],
    ]) {
      run(
        M.gen(function* ($) {
          return f(yield* $(M.bind(M.map(M.pure(a), f), M.pure)));
        }),
      );
    }
    Counter.run(
      Counter.bind(Counter.modify(f), () => Counter.map(Counter.get, f)),
      a,
    );
    Log.run(Log.bind(Log.tell([a]), () => Log.map(Log.pure(a), f)));
    Text.run(Text.bind(Text.tell("a"), () => Text.tell("b")));
    const io = IO.bind(
      IO.map(
        IO.sync(() => a),
        f,
      ),
      IO.pure,
    );
    IO.run(
      IO.gen(function* ($) {
        return f(yield* $(io));
      }),
    );
    await Task.run(
      Task.bind(
        Task.map(
          Task.fromPromise(async () => a),
          f,
        ),
        Task.error,
      ),
    );
    for (const m of [Option.some(a), Option.none]) Match.tag({ Some: f, None: f })(m);
    for (const m of [Result.ok(a), Result.error(a), Either.left(a)]) Match.tag({ Ok: f, Error: f, _: f })(m);
    await limited(f, a);
  });
}

/** Each side runs one workload in a process, so this code meets one module. */
const chainOn =
  ({ pure, map, bind }, fail, valueIn) =>
  (n) => {
    const inputs = upTo(n);
    return () => {
      let sum = 0;
      for (const input of inputs) {
        const a = map(pure(input), (x) => x + 1);
        const b = bind(a, (x) => (x % 10 === 0 ? fail("ten") : pure(x)));
        const c = map(b, (x) => x * 2);
        const d = bind(c, (x) => (x % 7 === 0 ? fail("seven") : pure(x)));
        sum += valueIn(map(d, (x) => x - 3));
      }
      return sum;
    };
  };

export const resultChain = chainOn(Result, Result.error, (m) => (m._tag === "Ok" ? m.value : 0));
export const eitherChain = chainOn(Either, Either.left, (m) => (m._tag === "Right" ? m.right : 0));
export const validateChain = chainOn(Validate, Validate.error, (m) => (m._tag === "Valid" ? m.value : 0));

export function optionPipe(n) {
  const inputs = upTo(n);
  return () => {
    let sum = 0;
    for (const input of inputs) {
      const last = pipe(
        Option.some(input),
        Option.map((x) => x + 1),
        Option.bind((x) => (x % 10 === 0 ? Option.none : Option.some(x))),
        Option.map((x) => x * 2),
        Option.bind((x) => (x % 7 === 0 ? Option.none : Option.some(x))),
        Option.map((x) => x - 3),
      );
      if (last._tag === "Some") sum += last.value;
    }
    return sum;
  };
}

export function resultGen(n) {
  const step = Result.genFn(function* ($, i) {
    const a = yield* $(Result.ok(i));
    const b = yield* $((a + 1) % 10 === 0 ? Result.error("ten") : Result.ok(a + 1));
    return a + b + (yield* $(Result.ok(a * 2)));
  });
  return () => {
    let sum = 0;
    for (let i = 0; i < n; i++) {
      const result = step(i);
      if (result._tag === "Ok") sum += result.value;
    }
    return sum;
  };
}

export function resultTraverse(n) {
  const inputs = upTo(n);
  return () => Result.traverse(inputs, (i) => (i < 0 ? Result.error("negative") : Result.ok(i * 2))).value;
}

export function ownTraverse(n) {
  const inputs = upTo(n);
  return () => List.traverse(Own)(inputs, (i) => (i < 0 ? { ok: false } : { ok: true, value: i * 2 })).value;
}

export function validateTraverse(n) {
  const inputs = upTo(n);
  return () => Validate.traverse(inputs, (i) => (i < 0 ? Validate.valid(i) : Validate.error(-i - 1))).errors;
}

const increment = Counter.modify((count) => count + 1);

export const stateRight = (n) => () => {
  const loop = (left) =>
    left === 0 ? Counter.pure(undefined) : Counter.bind(increment, () => loop(left - 1));
  return Counter.run(loop(n), 0)[1];
};

export const stateLeft = (n) => () => {
  let program = Counter.pure(undefined);
  for (let i = 0; i < n; i++) program = Counter.bind(program, () => increment);
  return Counter.run(program, 0)[1];
};

export const writerTell = (n) => () => {
  const loop = (i) => (i === n ? Log.pure(undefined) : Log.bind(Log.tell([i]), () => loop(i + 1)));
  return Log.run(loop(0))[1];
};

export const ioBind = (n) => () => {
  const loop = (count) =>
    count === n
      ? IO.pure(count)
      : IO.bind(
          IO.sync(() => count + 1),
          loop,
        );
  return IO.run(loop(0));
};

export const ioGen = (n) => () =>
  IO.run(
    IO.gen(function* ($) {
      let count = 0;
      for (let i = 0; i < n; i++) count += yield* $(IO.sync(() => 1));
      return count;
    }),
  );

export const taskSteps = (n) => async () => {
  const loop = (count) =>
    count === n
      ? Task.pure(count)
      : Task.bind(
          Task.fromPromise(() => Promise.resolve(count + 1)),
          loop,
        );
  return (await Task.run(loop(0))).value;
};

export function match(n) {
  const inputs = shapes(n);
  const area = Match.tag({
    Circle: (shape) => 3 * shape.radius * shape.radius,
    Square: (shape) => shape.side * shape.side,
    Rectangle: (shape) => shape.width * shape.height,
    Point: () => 0,
  });
  return () => {
    let sum = 0;
    for (const shape of inputs) sum += area(shape);
    return sum;
  };
}

export function limit(n) {
  const inputs = upTo(n);
  return () => {
    const job = Async.limit(async (i) => i * 2, 16);
    return Promise.all(inputs.map((i) => job(i)));
  };
}

export function resultChainNamed(n) {
  const inputs = upTo(n);
  const next = (x) => x + 1;
  const notTen = (x) => (x % 10 === 0 ? Result.error("ten") : Result.ok(x));
  const twice = (x) => x * 2;
  const notSeven = (x) => (x % 7 === 0 ? Result.error("seven") : Result.ok(x));
  const less = (x) => x - 3;
  return () => {
    let sum = 0;
    for (const input of inputs) {
      const b = Result.bind(Result.map(Result.ok(input), next), notTen);
      const e = Result.map(Result.bind(Result.map(b, twice), notSeven), less);
      if (e._tag === "Ok") sum += e.value;
    }
    return sum;
  };
}

export function ownChain(n) {
  const inputs = upTo(n);
  return () => {
    let sum = 0;
    for (const input of inputs) {
      const a = Own.map(Own.pure(input), (x) => x + 1);
      const b = Own.bind(a, (x) => (x % 10 === 0 ? { ok: false, value: "ten" } : Own.pure(x)));
      const c = Own.map(b, (x) => x * 2);
      const d = Own.bind(c, (x) => (x % 7 === 0 ? { ok: false, value: "seven" } : Own.pure(x)));
      const e = Own.map(d, (x) => x - 3);
      if (e.ok) sum += e.value;
    }
    return sum;
  };
}

export function ownGen(n) {
  const step = Own.genFn(function* ($, i) {
    const a = yield* $(Own.pure(i));
    const b = yield* $((a + 1) % 10 === 0 ? { ok: false, value: "ten" } : Own.pure(a + 1));
    return a + b + (yield* $(Own.pure(a * 2)));
  });
  return () => {
    let sum = 0;
    for (let i = 0; i < n; i++) {
      const result = step(i);
      if (result.ok) sum += result.value;
    }
    return sum;
  };
}

function longBlock(n, singleShot) {
  const Closures = Make.Monad.viaPureAndBind({
    pure: (a) => (state) => [a, state],
    bind: (m, f) => (state) => {
      const [a, next] = m(state);
      return f(a)(next);
    },
    singleShot,
  });
  const block = Closures.gen(function* ($) {
    let count = 0;
    for (let i = 0; i < n; i++) count += yield* $((state) => [1, state + 1]);
    return count;
  });
  return () => block(0)[0];
}

export const ownBlock = (n) => longBlock(n, false);
export const ownBlockOnce = (n) => longBlock(n, true);

export function stack(n) {
  const Logged = Make.WriterT.overMonad(Task.MonadError, List.Monoid());
  const Counted = Make.StateT.overMonad()(Logged);
  const App = Make.ReaderT.overMonad(Counted);
  const turns = App.gen(function* ($) {
    for (let i = 0; i < n; i++) {
      const { step } = yield* $(App.ask());
      const count = yield* $(App.get);
      yield* $(App.set(count + step));
      yield* $(App.tell([i]));
    }
  });
  return async () =>
    (await Task.run(pipe(turns, App.run({ step: 1 }), Counted.execute(0), Logged.run))).value;
}

export async function json(size) {
  const { parseJson } = await imported("json-parser/json.ts");
  const text = jsonText(size);
  return () => parseJson(text).value;
}
