// A user's `pure` and `bind`, called with no library.
import { ownCore, upTo, withMixed } from "../workloads.mjs";

const { pure, bind } = ownCore;

export function warmUp() {
  return withMixed((a, f) =>
    bind(
      bind(pure(a), (x) => pure(f(x))),
      pure,
    ),
  );
}

export function ownChain(n) {
  const inputs = upTo(n);
  return () => {
    let sum = 0;
    for (const input of inputs) {
      const a = bind(pure(input), (x) => pure(x + 1));
      const b = bind(a, (x) => (x % 10 === 0 ? { ok: false, value: "ten" } : pure(x)));
      const c = bind(b, (x) => pure(x * 2));
      const d = bind(c, (x) => (x % 7 === 0 ? { ok: false, value: "seven" } : pure(x)));
      const e = bind(d, (x) => pure(x - 3));
      if (e.ok) sum += e.value;
    }
    return sum;
  };
}
