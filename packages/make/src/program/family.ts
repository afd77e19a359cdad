import { aFunction, type Check, demand } from "../mechanism/checks.js";
import { type Fields, type Handler, nodes, type Op, type Program, type Registers, typed } from "./nodes.js";

/** The steps that every kind of module has. */
export interface Family {
  readonly kind: string;
  /** Accepts the steps of this kind alone. */
  readonly check: Check;
  pure(value: unknown): Program;
  bind<A>(m: Program, f: (a: A) => Program): Program;
  map<A>(m: Program, f: (a: A) => unknown): Program;
  /** Calls `f` each time that the program is run, and not before. */
  defer(f: () => Program): Program;
  open(f: (registers: Registers) => Program): Program;
  handle(m: Program, handler: Handler): Program;
  request(content: unknown): Program;
}

export function kindOf(value: unknown): string | undefined {
  return (value as Partial<Program> | undefined)?._op?.kind;
}

/** The check for the steps of one kind. */
export function aStepOf(kind: string): Check {
  return {
    expected: "a step of this monad",
    accepts: (value) => kindOf(value) === kind,
    remedy(value) {
      const other = kindOf(value);
      const whose = other ? `. It is a step of ${other}, and this is ${kind}` : "";
      if (/^\w+T\b/.test(kind))
        return `${whose}. Lift a step of the monad below with upper, or of the base with fromBase`;
      return whose && `${whose}. To mix the two, stack a transformer on one, and lift its steps with upper`;
    },
  };
}

export function family(kind: string): Family {
  const check = aStepOf(kind);

  // `bind` and `map` run in inner loops, so they tell their two forms apart and make their nodes by themselves.
  const chaining = (name: string, sort: keyof Fields): Family["bind"] => {
    const _op: Op = { name: sort, kind, layer: 0 };
    const waiting = (f: unknown) => {
      if (typeof f !== "function") demand(`${name}(m, f)`, "f", aFunction, f);
      return (m: unknown): unknown => chain(m, f);
    };
    const refuse = (m: unknown, f: unknown): void => {
      demand(`${name}(m, f)`, "m", check, m);
      demand(`${name}(m, f)`, "f", aFunction, f);
    };
    function chain(m: unknown, f?: unknown): unknown {
      if (arguments.length < 2) return waiting(m);
      return kindOf(m) === kind && typeof f === "function" ? { _op, first: m, next: f } : refuse(m, f);
    }
    return typed(chain);
  };

  const pureOp: Op = { name: "Pure", kind, layer: 0 };
  const pure = (value: unknown): Program => ({ _op: pureOp, first: value, next: undefined });
  const bind = chaining("bind", "Bind");
  return {
    kind,
    check,
    pure,
    bind,
    map: chaining("map", "Map"),
    defer: (f) => bind(pure(undefined), () => f()),
    open: nodes("Open", kind),
    handle: nodes("Handle", kind),
    request: nodes("Request", kind),
  };
}
