import * as fc from "fast-check";
import { type HKT, Make, Option, pipe, Result } from "preface";
import * as Laws from "preface/laws";

// 1. A parser reads a value from the front of a text, and leaves the rest. Two functions make it a monad.

type Parser<A> = (input: string) => readonly [value: A, rest: string] | undefined;
interface ParserF extends HKT {
  readonly type: Parser<this["A"]>;
}

const Parser = Make.Monad.viaPureAndBind<ParserF>({
  pure: (a) => (input) => [a, input],
  bind: (p, f) => (input) => {
    const parsed = p(input);
    return parsed && f(parsed[0])(parsed[1]);
  },
});

// 2. Everything else came with it: `map`, the operators, `gen`.

function token(pattern: RegExp): Parser<string> {
  return (input) => {
    const text = input.trimStart();
    const found = pattern.exec(text);
    return found?.index === 0 ? [found[0], text.slice(found[0].length)] : undefined;
  };
}

const number = Parser.map(token(/-?\d+/), Number);
const point = pipe(
  (x: number) => (y: number) => ({ x, y }),
  Parser["<$>"](Parser["*>"](token(/\(/), number)),
  Parser["<*"](token(/,/)),
  Parser["<*>"](number),
  Parser["<*"](token(/\)/)),
);

const path = Parser.gen(function* ($) {
  const name = yield* $(token(/\w+/));
  yield* $(token(/:/));
  const points = [yield* $(point)];
  while (yield* $(token(/(->)?/))) points.push(yield* $(point));
  return { name, points };
});

console.log("A parser, from pure and bind:");
console.log(" ", JSON.stringify(path("home: (0, 0) -> (3, 4) -> (3, -1)")?.[0]));

// 3. Is it really a monad? The laws try it on generated parsers. `observe` makes two parsers comparable.

const options: Laws.Options<ParserF> = {
  arbitrary: (value) =>
    fc.tuple(value, fc.nat(2)).map(
      ([a, size]) =>
        (input: string) =>
          input.length < size ? undefined : ([a, input.slice(size)] as const),
    ),
  observe: (p) => ["", "1,2", "a longer text"].map(p),
};

const report = await Laws.check(Laws.monad(Parser, options), { seed: 1 });
console.log(`\nIts laws: ${report.results.filter((law) => law.ok).length} of ${report.results.length} hold.`);

// 4. This `pure` eats a character. It compiles, but the laws catch it.

const Hungry = Make.Monad.viaPureAndBind<ParserF>({
  pure: (a) => (input) => [a, input.slice(1)],
  bind: Parser.bind,
});

console.log("\nA broken monad:");
await Laws.assert(Laws.monad(Hungry, options).slice(0, 2), { seed: 1 }).catch((error) =>
  console.log(error.message),
);

// 5. Option and Result are monads that come ready made.

const meanDistance = Result.genFn(function* ($, text: string) {
  const [{ points }, rest] = yield* $(Result.fromNullable(path(text), () => "not a path"));
  if (rest !== "") return yield* $(Result.error("text after the path"));
  return points.reduce((sum, { x, y }) => sum + Math.hypot(x, y), 0) / points.length;
});

console.log("\nResult:");
for (const text of ["home: (0, 0) -> (3, 4) -> (3, -1)", "home: (0, 0) oops", "home"]) {
  console.log(" ", Result.show(meanDistance(text)));
}

const nameOf = (text: string) =>
  pipe(
    Option.fromNullable(path(text)),
    Option.map(([{ name }]) => name),
    Option.getOrElse(() => "unnamed"),
  );

console.log("\nOption:");
console.log(" ", nameOf("work: (1, 1)"), nameOf("?"));
