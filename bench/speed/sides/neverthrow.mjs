import { err, ok, Result, safeTry } from "neverthrow";
import { upTo, withMixed } from "../workloads.mjs";

export function warmUp() {
  return withMixed((a, f) => {
    for (const m of [ok(a), err(a)]) {
      m.map(f).andThen(ok).match(f, f);
      m.map(f)
        .andThen(ok)
        .map(f)
        .andThen(() => m)
        .unwrapOr(a);
      Result.combine([a, a].map(() => m.map(f)));
      Result.combineWithAllErrors([a, a].map(() => m.map(f)));
      safeTry(function* () {
        return ok(f(yield* m));
      });
    }
  });
}

export function resultChain(n) {
  const inputs = upTo(n);
  return () => {
    let sum = 0;
    for (const input of inputs) {
      const last = ok(input)
        .map((x) => x + 1)
        .andThen((x) => (x % 10 === 0 ? err("ten") : ok(x)))
        .map((x) => x * 2)
        .andThen((x) => (x % 7 === 0 ? err("seven") : ok(x)))
        .map((x) => x - 3);
      if (last.isOk()) sum += last.value;
    }
    return sum;
  };
}

export function resultGen(n) {
  function* step(i) {
    const a = yield* ok(i);
    const b = yield* (a + 1) % 10 === 0 ? err("ten") : ok(a + 1);
    return ok(a + b + (yield* ok(a * 2)));
  }
  return () => {
    let sum = 0;
    for (let i = 0; i < n; i++) {
      const result = safeTry(() => step(i));
      if (result.isOk()) sum += result.value;
    }
    return sum;
  };
}

export function resultTraverse(n) {
  const inputs = upTo(n);
  return () => Result.combine(inputs.map((i) => (i < 0 ? err("negative") : ok(i * 2)))).value;
}

export function validateTraverse(n) {
  const inputs = upTo(n);
  return () => Result.combineWithAllErrors(inputs.map((i) => (i < 0 ? ok(i) : err(-i - 1)))).error;
}

export const ownGen = resultGen;

export function resultChainNamed(n) {
  const inputs = upTo(n);
  const next = (x) => x + 1;
  const notTen = (x) => (x % 10 === 0 ? err("ten") : ok(x));
  const twice = (x) => x * 2;
  const notSeven = (x) => (x % 7 === 0 ? err("seven") : ok(x));
  const less = (x) => x - 3;
  return () => {
    let sum = 0;
    for (const input of inputs) {
      const last = ok(input).map(next).andThen(notTen).map(twice).andThen(notSeven).map(less);
      if (last.isOk()) sum += last.value;
    }
    return sum;
  };
}

export const eitherChain = resultChain;
export const validateChain = resultChain;
