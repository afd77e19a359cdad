import { type HKT, Make } from "preface";

type Parser<A> = (input: string) => [value: A, rest: string] | undefined;
interface ParserF extends HKT {
  readonly type: Parser<this["A"]>;
}

export const digit: Parser<number> = (input) =>
  /^\d/.test(input) ? [Number(input[0]), input.slice(1)] : undefined;

export const Parser = Make.Monad.viaPureAndBind<ParserF>({
  pure: (a) => (input) => [a, input],
  bind: (p, f) => (input) => {
    const result = p(input);
    if (result === undefined) return undefined;
    return f(result[0])(result[1]);
  },
});
