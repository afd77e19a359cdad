/**
 * # This parser, or that one
 *
 * Write `combine`. It tries `p`. If that fails, it tries `q` from the same
 * place.
 */
import { type HKT, Make } from "preface";

type Parser<A> = (input: string) => [value: A, rest: string] | undefined;
interface ParserF extends HKT {
  readonly type: Parser<this["A"]>;
}

export const word =
  (text: string): Parser<string> =>
  (input) =>
    input.startsWith(text) ? [text, input.slice(text.length)] : undefined;

export const Parser = Make.MonadPlus.viaBind<ParserF>({
  pure: (a) => (input) => [a, input],
  bind: (p, f) => (input) => {
    const result = p(input);
    return result && f(result[0])(result[1]);
  },
  neutral: () => undefined,
  combine: (p, q) => (input) => p(input),
});
