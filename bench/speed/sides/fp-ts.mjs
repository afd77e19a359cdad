import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import * as O from "fp-ts/lib/Option.js";
import { upTo, withMixed } from "../workloads.mjs";

export function warmUp() {
  return withMixed((a, f) => {
    for (const [M, failure] of [
      [O, O.none],
      [E, E.left(a)],
    ]) {
      for (const m of [M.of(a), failure]) {
        pipe(
          m,
          M.map(f),
          M.flatMap(M.of),
          M.map(f),
          M.flatMap(() => m),
          M.getOrElse(f),
        );
        M.traverseArray(() => M.map(f)(m))([a, a]);
      }
    }
  });
}

export function resultChain(n) {
  const inputs = upTo(n);
  return () => {
    let sum = 0;
    for (const input of inputs) {
      const a = E.map((x) => x + 1)(E.right(input));
      const b = E.flatMap(a, (x) => (x % 10 === 0 ? E.left("ten") : E.right(x)));
      const c = E.map((x) => x * 2)(b);
      const d = E.flatMap(c, (x) => (x % 7 === 0 ? E.left("seven") : E.right(x)));
      const e = E.map((x) => x - 3)(d);
      if (e._tag === "Right") sum += e.right;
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
        O.some(input),
        O.map((x) => x + 1),
        O.flatMap((x) => (x % 10 === 0 ? O.none : O.some(x))),
        O.map((x) => x * 2),
        O.flatMap((x) => (x % 7 === 0 ? O.none : O.some(x))),
        O.map((x) => x - 3),
      );
      if (last._tag === "Some") sum += last.value;
    }
    return sum;
  };
}

export function resultTraverse(n) {
  const inputs = upTo(n);
  return () => E.traverseArray((i) => (i < 0 ? E.left("negative") : E.right(i * 2)))(inputs).right;
}

// fp-ts's traverse for any applicative is quadratic, so its hand-written one for Either stands in.
export const ownTraverse = resultTraverse;
