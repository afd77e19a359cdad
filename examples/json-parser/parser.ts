import { type HKT, Make } from "preface";

// 1. A parser reads from a place in a text. It finds a value, finds nothing, or finds a mistake.

export interface Mistake {
  readonly at: number;
  readonly expected: string;
}
type Reply<A> =
  | { readonly is: "found"; readonly value: A; readonly at: number }
  | { readonly is: "nothing" }
  | { readonly is: "mistake"; readonly mistake: Mistake };

export type Parser<A> = (text: string, at: number, depth: number) => Reply<A>;
interface ParserF extends HKT {
  readonly type: Parser<this["A"]>;
}

const found = <A>(value: A, at: number): Reply<A> => ({ is: "found", value, at });
const nothing: Reply<never> = { is: "nothing" };

// 2. Ten small members give all the rest. After "nothing", `combine` tries another way. A mistake ends the search.

const Choosing = Make.MonadPlus.viaBind<ParserF>({
  pure: (a) => (_, at) => found(a, at),
  bind: (p, f) => (text, at, depth) => {
    const reply = p(text, at, depth);
    return reply.is === "found" ? f(reply.value)(text, reply.at, depth) : reply;
  },
  combine: (p, q) => (text, at, depth) => {
    const reply = p(text, at, depth);
    return reply.is === "nothing" ? q(text, at, depth) : reply;
  },
  neutral: () => nothing,
});

const Failing = Make.MonadError.overMonad(Choosing, {
  error: (mistake: Mistake) => () => ({ is: "mistake", mistake }),
  orElse: (p, f) => (text, at, depth) => {
    const reply = p(text, at, depth);
    return reply.is === "mistake" ? f(reply.mistake)(text, at, depth) : reply;
  },
});

/** The state is the place in the text. */
const Placed = Make.MonadState.overMonad(Failing, {
  get: (_, at) => found(at, at),
  set: (at) => () => found(undefined, at),
});

/** The environment is how many brackets are open. */
export const Parser = Make.MonadReader.overMonad(Placed, {
  ask: () => (_, at, depth) => found(depth, at),
  local: (p, f) => (text, at, depth) => p(text, at, f(depth)),
});

// 3. The only parser that looks at the text, and two that report a mistake.

/** The text that `pattern` matches here. */
export function match({ source }: RegExp): Parser<string> {
  const pattern = new RegExp(source, "y");
  return (text, at) => {
    pattern.lastIndex = at;
    return pattern.test(text) ? found(text.slice(at, pattern.lastIndex), pattern.lastIndex) : nothing;
  };
}

export const mistake = (expected: string): Parser<never> =>
  Parser.bind(Parser.get, (at) => Parser.error({ at, expected }));

/** `p`, where finding nothing is a mistake. */
export const expect = <A>(p: Parser<A>, expected: string): Parser<A> => Parser.combine(p, mistake(expected));
