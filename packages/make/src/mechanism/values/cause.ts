/** Gives an error of ours the `cause` that its constructor would have given it. */
export function because<E>(error: E, cause: unknown): E {
  return Object.defineProperty(error, "cause", { value: cause, writable: true, configurable: true });
}

/** Runs `check` on what a callback made of the error `cause`, which a refusal must not lose. */
export function keepingCause<T>(cause: unknown, check: () => T): T {
  try {
    return check();
  } catch (refusal) {
    throw because(refusal, cause);
  }
}
