// What `Predicate.is` and `Match.is` take.

export type Literal = string | number | boolean | bigint | symbol | null | undefined;
export type Class = (abstract new (...args: never) => unknown) | BigIntConstructor | SymbolConstructor;

/** The type that a class, or one of the constructors that stand for a primitive type, tests for. */
export type InstanceOf<C> = C extends StringConstructor
  ? string
  : C extends NumberConstructor
    ? number
    : C extends BooleanConstructor
      ? boolean
      : C extends BigIntConstructor
        ? bigint
        : C extends SymbolConstructor
          ? symbol
          : C extends ArrayConstructor
            ? readonly unknown[]
            : C extends ObjectConstructor
              ? object
              : C extends abstract new (
                    ...args: never
                  ) => infer Instance
                ? Instance
                : never;
