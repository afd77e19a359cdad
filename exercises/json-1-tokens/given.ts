import { type HKT, Make } from "preface";

export type Parser<A> = (
  input: string,
) => [value: A, rest: string] | undefined;
export interface ParserF extends HKT {
  readonly type: Parser<this["A"]>;
}

export const P = Make.MonadPlus.viaBind<ParserF>({
  pure: (a) => (input) => [a, input],
  bind: (p, f) => (input) => {
    const result = p(input);
    return result && f(result[0])(result[1]);
  },
  combine: (p, q) => (input) => p(input) ?? q(input),
  neutral: () => undefined,
});

/** Reads what `pattern` matches at the start of the input. */
export const text =
  (pattern: RegExp): Parser<string> =>
  (input) => {
    const found = pattern.exec(input);
    if (found?.index !== 0) return undefined;
    return [found[0], input.slice(found[0].length)];
  };

/** Reads `word`, letter for letter. */
export const exactly =
  (word: string): Parser<string> =>
  (input) =>
    input.startsWith(word) ? [word, input.slice(word.length)] : undefined;
