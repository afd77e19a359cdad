import type { Exercise } from "../exercise.js";

const maybe = `import { Make, type HKT } from "preface";

type Maybe<A> = { found: true; value: A } | { found: false };
interface MaybeF extends HKT { readonly type: Maybe<this["A"]> }

export const just = <A>(value: A): Maybe<A> => ({ found: true, value });
export const nothing: Maybe<never> = { found: false };

export const Maybe = Make.Monad.viaPureAndBind<MaybeF>({
___
});
`;

const maybeLaws = `Laws.monad(Maybe, {
  arbitrary: (value) => fc.oneof(value.map((a) => just(a)), fc.constant(nothing)),
})`;

const rightMaybe = `  pure: (a) => just(a),
  bind: (m, f) => (m.found ? f(m.value) : nothing),`;

export const optionBind: Exercise = {
  id: "option-bind",
  title: "Write bind for Option",
  task: "`Maybe` is a home-made Option: a value that may be missing. Write `bind`. It passes the value, if there is one, to the next step `f`. From `pure` and `bind` come `map`, `all` and `gen`.",
  hint: "`f` already gives a `Maybe`, so do not wrap its result again. With no value, `f` is never called.",
  program: maybe,
  wrongAnswer: `  pure: (a) => just(a),
  bind: (m, f) => nothing,`,
  rightAnswer: rightMaybe,
  examples: [
    ["Maybe.bind(just(8), (n) => just(n / 2))", "just(4)"],
    ["Maybe.bind(nothing, () => just(1))", "nothing"],
    ["Maybe.gen(function* ($) { return (yield* $(just(1))) + (yield* $(just(2))); })", "just(3)"],
  ],
  laws: maybeLaws,
};

export const listBind: Exercise = {
  id: "list-bind",
  title: "Write bind for List",
  task: "A list can stand for a choice among its items. Write `bind`, which tries `f` on every item and gives all the results in one flat list. So far it tries only the first.",
  hint: "Arrays have a method that maps and then flattens one level.",
  program: `import { Make, type HKT } from "preface";

type Many<A> = readonly A[];
interface ManyF extends HKT { readonly type: Many<this["A"]> }

export const Many = Make.Monad.viaPureAndBind<ManyF>({
  pure: (a) => [a],
___
});
`,
  wrongAnswer: `  bind: (items, f) => (items.length > 0 ? f(items[0]) : []),`,
  rightAnswer: `  bind: (items, f) => items.flatMap((item) => f(item)),`,
  examples: [
    ["Many.bind([1, 2], (n) => [n, -n])", "[1, -1, 2, -2]"],
    ["Many.bind([1, 2, 3, 4], (n) => (n % 2 === 0 ? [n] : []))", "[2, 4]"],
    [
      'Many.gen(function* ($) { return (yield* $(["a", "b"])) + (yield* $([1, 2])); })',
      '["a1", "a2", "b1", "b2"]',
    ],
  ],
  laws: `Laws.monad(Many, { arbitrary: (value) => fc.array(value, { maxLength: 3 }) })`,
};

export const parserBind: Exercise = {
  id: "parser-bind",
  title: "Write bind for a parser",
  task: "A parser reads the start of its input. It gives a value and the rest of the input, or `undefined` if it fails. `bind` runs `p`, and then the parser that `f` makes from its value. This one reads the same text twice: mend it.",
  hint: "The second parser starts where the first one stopped. That text is the second item of `result`.",
  program: `import { Make, type HKT } from "preface";

type Parser<A> = (input: string) => [value: A, rest: string] | undefined;
interface ParserF extends HKT { readonly type: Parser<this["A"]> }

export const digit: Parser<number> = (input) =>
  /^\\d/.test(input) ? [Number(input[0]), input.slice(1)] : undefined;

export const Parser = Make.Monad.viaPureAndBind<ParserF>({
  pure: (a) => (input) => [a, input],
  bind: (p, f) => (input) => {
    const result = p(input);
    if (result === undefined) return undefined;
___
  },
});
`,
  wrongAnswer: `    return f(result[0])(input);`,
  rightAnswer: `    const [value, rest] = result;
    return f(value)(rest);`,
  examples: [
    ['Parser.bind(digit, (tens) => Parser.map(digit, (ones) => tens * 10 + ones))("42!")', '[42, "!"]'],
    ['Parser.all([digit, digit, digit])("1234")', '[[1, 2, 3], "4"]'],
    ['Parser.all([digit, digit])("1x")', "undefined"],
  ],
  laws: `Laws.monad(Parser, {
  arbitrary: <A>(value: fc.Arbitrary<A>) => fc.tuple(value, fc.nat(2)).map(
    ([a, n]) => (input: string): [A, string] | undefined =>
      input.length < n ? undefined : [a, input.slice(n)],
  ),
  observe: (p) => ({ 'on ""': p(""), 'on "abc"': p("abc") }),
})`,
};

export const fixTheMonad: Exercise = {
  id: "fix-the-monad",
  title: "Fix the monad",
  task: "This monad passes all its examples, and it has a bug. Run it, read the law that breaks and the inputs that break it, and mend the code.",
  hint: "`pure` must not look at its value: `null` is a value like any other. Turning `null` into `nothing` is a job for another function, like `Option.fromNullable`.",
  program: maybe,
  wrongAnswer: `  pure: (a) => (a === null || a === undefined ? nothing : just(a)),
  bind: (m, f) => (m.found ? f(m.value) : nothing),`,
  rightAnswer: rightMaybe,
  examples: [
    ['Maybe.map(just("four"), (s) => s.length)', "just(4)"],
    ["Maybe.all([just(1), just(2)])", "just([1, 2])"],
    ["Maybe.all([just(1), nothing])", "nothing"],
  ],
  laws: maybeLaws,
};
