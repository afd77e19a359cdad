import { aFunction, anything, type Check, demand } from "./checks.js";

/**
 * A function with a data-first signature, and the data-last one (or several) for `pipe`. The property exists
 * only for the compiler: it lets `twoForms` hold the body to the data-first signature.
 */
export type TwoForms<DataFirst, DataLast> = DataFirst & DataLast & { readonly "~body"?: DataFirst };

type Loose = (...args: unknown[]) => unknown;

/**
 * Gives `body` both calling forms and checks its arguments. With all its arguments it runs; without the
 * first, it gives a function that waits for that one. Extra arguments, such as an array index, are dropped.
 */
export function twoForms<DataFirst>(
  name: string,
  parameters: Readonly<Record<string, Check>>,
  body: NoInfer<DataFirst>,
): ((...args: unknown[]) => never) & { readonly "~body"?: DataFirst } {
  // The compiler cannot follow a choice made by counting arguments, so the caller's annotation gives the type.
  return bothForms(name, Object.keys(parameters), Object.values(parameters), body as Loose) as () => never;
}

/** `twoForms`, for the name and the check of each parameter in lists of their own. */
export function bothForms(
  name: string,
  names: readonly string[],
  checks: readonly Check[],
  run: Loose,
): Loose {
  const arity = names.length;
  const where = (): string => `${name}(${names.join(", ")})`;
  const check = (index: number, value: unknown): unknown => {
    if (!checks[index].accepts(value)) demand(where(), names[index], checks[index], value);
    return value;
  };
  const general: Loose = (...args) => {
    if (args.length < arity - 1) throw new TypeError(`${where()}: too few arguments`);
    const waits = args.length < arity ? 1 : 0;
    if (args.length > arity) args.length = arity;
    for (let index = 0; index < args.length; index++) check(index + waits, args[index]);
    return waits ? (data: unknown) => run(check(0, data), ...args) : run(...args);
  };
  // The two commonest shapes get a wrapper with no list of arguments, small enough for the engine to inline.
  if (arity === 1) return checks[0] === anything ? (a) => run(a) : (a) => run(check(0, a));
  if (arity === 2 && checks[1] === aFunction) {
    const { accepts } = checks[0];
    return function (a, f) {
      return typeof f === "function" && accepts(a) ? run(a, f) : general(...arguments);
    };
  }
  return general;
}
