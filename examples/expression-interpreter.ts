import { Make, Result } from "preface";

// 1. A language with variables. An assignment changes them, and two things can go wrong.

type Expression =
  number | string | readonly ["+" | "/", Expression, Expression] | readonly ["=", string, Expression];
type Variables = ReadonlyMap<string, number>;
type Problem = `${string} has no value` | "division by zero";

// 2. StateT holds the variables, and the Result under it holds the failure.

const Eval = Make.StateT.overMonad<Variables>()(Result.MonadError);
type Eval<A> = Make.StateT.StateT<A, Variables, Result.ResultF, Problem>;

// 3. The interpreter neither passes the variables along nor checks for failures.

const evaluate: (expression: Expression) => Eval<number> = Eval.genFn(function* ($, expression: Expression) {
  if (typeof expression === "number") return expression;
  if (typeof expression === "string") {
    const variables = yield* $(Eval.get);
    return variables.get(expression) ?? (yield* $(Eval.error(`${expression} has no value`)));
  }
  if (expression[0] === "=") {
    const [, name, right] = expression;
    const value = yield* $(evaluate(right));
    yield* $(Eval.modify((variables) => new Map(variables).set(name, value)));
    return value;
  }
  const [operator, left, right] = expression;
  const a = yield* $(evaluate(left));
  const b = yield* $(evaluate(right));
  if (operator === "+") return a + b;
  return b === 0 ? yield* $(Eval.error("division by zero")) : a / b;
});

function show(title: string, expression: Expression): void {
  const outcome = Result.match(Eval.run(evaluate(expression), new Map()), {
    Ok: ([value, variables]) => `${value}, with ${JSON.stringify(Object.fromEntries(variables))}`,
    Error: (problem) => `error: ${problem}`,
  });
  console.log(`${title} gives ${outcome}`);
}

show("(x = 6) + x / 2", ["+", ["=", "x", 6], ["/", "x", 2]]);
show("x + (x = 6)", ["+", "x", ["=", "x", 6]]);
show("1 / (x = 0)", ["/", 1, ["=", "x", 0]]);

// 4. The recursion is data too, so a deep expression needs no deep call stack.

let deep: Expression = 0;
for (let depth = 0; depth < 50_000; depth++) deep = ["+", deep, 1];
show("0 + 1 + 1 + …", deep);
