import { type Check, demand } from "@preface/make/internal/arguments";

/** Gives an error of ours the `cause` that its constructor would have given it. */
export function because<E>(error: E, cause: unknown): E {
  return Object.defineProperty(error, "cause", { value: cause, writable: true, configurable: true });
}

/** `demand`, for what a callback made of the error `cause`, which a refusal must not lose. */
export function demandFor(cause: unknown, where: string, what: string, check: Check, value: unknown): void {
  try {
    demand(where, what, check, value);
  } catch (refusal) {
    throw because(refusal, cause);
  }
}
