/** What an `E` or `R` slot holds: `Fixed` for a type that has one error or environment, and otherwise `Open`. */
export type Slot<Fixed, Open> = unknown extends Fixed ? Open : Fixed;

/**
 * `T`, but never inferred from the place where a result is used. `all` accepts a step with any needs, and would make
 * them `never`. Unlike `NoInfer`, this leaves no trace in the type that the user sees.
 */
export type FromArguments<T> = [T] extends [infer Same] ? Same : never;
