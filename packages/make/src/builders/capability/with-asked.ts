import type { HKT, Kind, Monad, MonadReader, ValueOf } from "@preface/specs";

/** The environment is read from what `ask` gives, so neither member needs an annotation. */
export interface WithAsked<F extends HKT, Asked> extends Partial<Monad.Supplied<F>> {
  readonly ask: () => Asked;
  local(
    m: Kind<F, unknown, unknown, ValueOf<F, Asked>>,
    f: (environment: ValueOf<F, Asked>) => ValueOf<F, Asked>,
  ): Kind<F, unknown, unknown, ValueOf<F, Asked>>;
  readonly asks?: MonadReader.Selecting<F, ValueOf<F, Asked>>["asks"];
}
