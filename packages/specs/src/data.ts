/** An Option that holds a value. */
export interface Some<A> {
  readonly _tag: "Some";
  readonly value: A;
}

/** An Option that holds nothing. */
export interface None {
  readonly _tag: "None";
}

/** A value that may be missing. */
export type Option<A> = Some<A> | None;

/** The first of an Either's two cases. */
export interface Left<L> {
  readonly _tag: "Left";
  readonly left: L;
}

/** The second of an Either's two cases. */
export interface Right<R> {
  readonly _tag: "Right";
  readonly right: R;
}

/** One of two values. */
export type Either<L, R> = Left<L> | Right<R>;

/** A Result that succeeded. */
export interface Ok<A> {
  readonly _tag: "Ok";
  readonly value: A;
}

/** A Result that failed. */
export interface Failure<E> {
  readonly _tag: "Error";
  readonly error: E;
}

/** A value, or the error that stands in its place. */
export type Result<A, E = never> = Ok<A> | Failure<E>;

/** A Validation that passed. */
export interface Valid<A> {
  readonly _tag: "Valid";
  readonly value: A;
}

/** A Validation that failed. `errors` is all that went wrong, combined into one value. */
export interface Invalid<E> {
  readonly _tag: "Invalid";
  readonly errors: E;
}

/** A value, or all that is wrong with it. `E` is the type of the errors taken together. */
export type Validation<A, E> = Valid<A> | Invalid<E>;

/** A value, or a list of all that is wrong with it. `E` is the type of one error. */
export type Validate<A, E = never> = Valid<A> | Invalid<NonEmptyList<E>>;

/** Two values. */
export type Pair<A, B> = readonly [A, B];

/** A list with a first element. */
export type NonEmptyList<A> = readonly [A, ...A[]];
