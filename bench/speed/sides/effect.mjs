import { Context, Effect, Match, Option, pipe, Ref, Result } from "effect";
import { shapes, upTo, withMixed } from "../workloads.mjs";

export function warmUp() {
  return withMixed(async (a, f) => {
    for (const [M, pure, failure] of [
      [Option, Option.some, Option.none()],
      [Result, Result.succeed, Result.fail(a)],
    ]) {
      for (const m of [pure(a), failure]) {
        M.getOrElse(M.flatMap(M.map(m, f), pure), f);
        pipe(
          m,
          M.map(f),
          M.flatMap(pure),
          M.map(f),
          M.flatMap(() => m),
          M.getOrElse(f),
        );
        M.all([a, a].map(() => M.map(m, f)));
        M.gen(function* () {
          return f(yield* m);
        });
      }
    }
    const ref = Ref.makeUnsafe(a);
    Effect.runSync(Effect.flatMap(Ref.update(ref, f), () => Effect.map(Ref.get(ref), f)));
    const io = Effect.flatMap(
      Effect.map(
        Effect.sync(() => a),
        f,
      ),
      Effect.succeed,
    );
    Effect.runSync(
      Effect.gen(function* () {
        return f(yield* io);
      }),
    );
    await Effect.runPromiseExit(
      Effect.flatMap(
        Effect.map(
          Effect.promise(async () => a),
          f,
        ),
        Effect.fail,
      ),
    );
    for (const m of [Option.some(a), Option.none()]) Match.typeTags()({ Some: f, None: f })(m);
    for (const m of [Result.succeed(a), Result.fail(a)]) Match.typeTags()({ Success: f, Failure: f })(m);
  });
}

export function resultChain(n) {
  const inputs = upTo(n);
  return () => {
    let sum = 0;
    for (const input of inputs) {
      const a = Result.map(Result.succeed(input), (x) => x + 1);
      const b = Result.flatMap(a, (x) => (x % 10 === 0 ? Result.fail("ten") : Result.succeed(x)));
      const c = Result.map(b, (x) => x * 2);
      const d = Result.flatMap(c, (x) => (x % 7 === 0 ? Result.fail("seven") : Result.succeed(x)));
      const e = Result.map(d, (x) => x - 3);
      if (e._tag === "Success") sum += e.success;
    }
    return sum;
  };
}

export function optionPipe(n) {
  const inputs = upTo(n);
  return () => {
    let sum = 0;
    for (const input of inputs) {
      const last = pipe(
        Option.some(input),
        Option.map((x) => x + 1),
        Option.flatMap((x) => (x % 10 === 0 ? Option.none() : Option.some(x))),
        Option.map((x) => x * 2),
        Option.flatMap((x) => (x % 7 === 0 ? Option.none() : Option.some(x))),
        Option.map((x) => x - 3),
      );
      if (last._tag === "Some") sum += last.value;
    }
    return sum;
  };
}

export const stateRight = (n) => () => {
  const ref = Ref.makeUnsafe(0);
  const increment = Ref.update(ref, (count) => count + 1);
  const loop = (left) => (left === 0 ? Ref.get(ref) : Effect.flatMap(increment, () => loop(left - 1)));
  return Effect.runSync(loop(n));
};

export const stateLeft = (n) => () => {
  const ref = Ref.makeUnsafe(0);
  const increment = Ref.update(ref, (count) => count + 1);
  let program = Effect.void;
  for (let i = 0; i < n; i++) program = Effect.flatMap(program, () => increment);
  return Effect.runSync(Effect.flatMap(program, () => Ref.get(ref)));
};

export const ioBind = (n) => () => {
  const loop = (count) =>
    count === n
      ? Effect.succeed(count)
      : Effect.flatMap(
          Effect.sync(() => count + 1),
          loop,
        );
  return Effect.runSync(loop(0));
};

export const ioGen = (n) => () =>
  Effect.runSync(
    Effect.gen(function* () {
      let count = 0;
      for (let i = 0; i < n; i++) count += yield* Effect.sync(() => 1);
      return count;
    }),
  );

export const taskSteps = (n) => () => {
  const loop = (count) =>
    count === n
      ? Effect.succeed(count)
      : Effect.flatMap(
          Effect.promise(() => Promise.resolve(count + 1)),
          loop,
        );
  return Effect.runPromise(loop(0));
};

export function match(n) {
  const inputs = shapes(n);
  const area = Match.typeTags()({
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

export const ownBlock = ioGen;
export const ownBlockOnce = ioGen;

export function stack(n) {
  const Settings = Context.Service("Settings");
  const turns = Effect.gen(function* () {
    const state = yield* Ref.make(0);
    const log = yield* Ref.make([]);
    for (let i = 0; i < n; i++) {
      const { step } = yield* Settings;
      const count = yield* Ref.get(state);
      yield* Ref.set(state, count + step);
      // Pushing is Effect's fastest form: a copy for each entry would take quadratic time.
      yield* Ref.update(log, (entries) => {
        entries.push(i);
        return entries;
      });
    }
    return [yield* Ref.get(state), yield* Ref.get(log)];
  });
  return () => Effect.runPromise(Effect.provideService(turns, Settings, { step: 1 }));
}
