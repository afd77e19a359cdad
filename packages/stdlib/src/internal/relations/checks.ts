import { aFunction, type Check, demand } from "@preface/make/internal/arguments";

/** Throws unless the two consumers that `where` joins are functions. */
export function demandConsumers(where: string, c: unknown, d: unknown): void {
  demand(where, "the first argument", aFunction, c);
  demand(where, "the second argument", aFunction, d);
}

/** `f`, with each of its results checked: a wrong one would otherwise give a wrong verdict in silence. */
export function giving<A, B>(where: string, check: Check, f: (a: A) => B): (a: A) => B {
  return (a) => {
    const result = f(a);
    demand(where, "what f gives", check, result);
    return result;
  };
}
