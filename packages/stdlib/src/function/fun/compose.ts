import { aFunction, demand } from "@preface/make/internal/arguments";

type Step = (...args: never) => unknown;

/** What each function must be: one that takes the result of the function on its right. */
type Fitting<Steps> = Steps extends readonly [unknown, ...infer Right extends [Step, ...Step[]]]
  ? [(value: ReturnType<Right[0]>) => unknown, ...Fitting<Right>]
  : Steps;

/**
 * Joins functions into one, right to left. The last may take several arguments. The compiler reads left to
 * right, so give it named or annotated functions; for bare lambdas, use `flow`.
 *
 * @example
 * const increment = (n: number) => n + 1;
 * const label = (n: number) => `value: ${n}`;
 * const upper = (text: string) => text.toUpperCase();
 * Fun.compose(upper, label, increment)(5); // => "VALUE: 6"
 */
export function compose<A extends unknown[], B>(ab: (...a: A) => B): (...a: A) => B;
export function compose<A extends unknown[], B, C>(bc: (b: B) => C, ab: (...a: A) => B): (...a: A) => C;
export function compose<A extends unknown[], B, C, D>(
  cd: (c: C) => D,
  bc: (b: B) => C,
  ab: (...a: A) => B,
): (...a: A) => D;
export function compose<Steps extends [Step, Step, Step, Step, ...Step[]]>(
  ...steps: Steps extends Fitting<Steps> ? Steps : Fitting<Steps>
): Steps extends [...Step[], (...a: infer A) => unknown] ? (...a: A) => ReturnType<Steps[0]> : never;
export function compose(...steps: ((...args: unknown[]) => unknown)[]): unknown {
  for (let index = 0; index < Math.max(1, steps.length); index++)
    demand("Fun.compose", `step ${index + 1}`, aFunction, steps[index]);
  const [first, ...others] = steps.reverse();
  return (...args: unknown[]) => others.reduce((value, step) => step(value), first(...args));
}
