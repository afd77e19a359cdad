import type { HKT, Kind, Monad, MonadError, Result } from "@preface/specs";

export type Core<F extends HKT> = MonadError.Failing<F> & Pick<Monad.Core<F>, "pure" | "map">;
export type Step<F extends HKT> = Kind<F, unknown, unknown>;

// The rules that a MonadError shares with the flat functions of Result, Either and Task. Each asks for as little as it can.
// A rule is written for steps whose errors are `unknown`. It is the signatures that keep count of them.

export function mapError<F extends HKT>(
  M: MonadError.Failing<F>,
  m: Step<F>,
  f: (error: unknown) => unknown,
): Step<F> {
  return M.orElse(m, (error) => M.error(f(error)));
}

export function catchTag<F extends HKT>(
  M: MonadError.Failing<F>,
  m: Step<F>,
  tag: string,
  f: (error: unknown) => Step<F>,
): Step<F> {
  return M.orElse(m, (error): Step<F> => (Object(error)._tag === tag ? f(error) : M.error(error)));
}

export function toResult<F extends HKT>(M: Core<F>, m: Step<F>): Kind<F, Result<unknown, unknown>> {
  return M.orElse(
    M.map(m, (value) => ({ _tag: "Ok", value }) as const),
    (error) => M.pure({ _tag: "Error", error } as const),
  );
}
