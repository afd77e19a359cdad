import type { TwoForms } from "@preface/make/internal/arguments";
import { aFunction, anything } from "@preface/make/internal/arguments";
import type { AnyKind, ErrorOf, HKT, Kind, MonadError, ValueOf } from "@preface/specs";
import type { Callback } from "./chain.js";
import { nodeOf, operator } from "./checks.js";
import { closing } from "./exits.js";
import { bound, deferred, type Effect, type Exit, type Node, node, succeed } from "./nodes.js";

/** How the use of a resource ended, so that its release can commit or roll back. */
export type Ending<A, E = never> = MonadError.Ending<A, E>;

function endingOf({ op: _tag, first }: Exit): Ending<unknown, unknown> {
  if (_tag === "Ok") return { _tag, value: first };
  if (_tag === "Error") return { _tag, error: first };
  return _tag === "Thrown" ? { _tag, thrown: first } : { _tag };
}

/** The shield is down only during `use`, so a cancellation cannot fall between acquiring and releasing. */
function guarded(
  acquire: Node,
  use: (resource: unknown) => Node,
  release: (resource: unknown, exit: Exit) => Node,
): Node {
  const effect = acquire._tag;
  const rest = (resource: unknown): Node => {
    const exposed = node(effect, "Shield", bound(succeed(effect, resource), use), -1);
    return node(effect, "Handle", exposed, (exit) =>
      closing(
        exit,
        deferred(effect, () => release(resource, exit)),
      ),
    );
  };
  return node(effect, "Shield", bound(acquire, rest), 1);
}

export type Bracket<F extends HKT> = TwoForms<
  <R, M extends AnyKind<F>, N extends AnyKind<F>, E = never>(
    acquire: Kind<F, R, E>,
    use: (resource: R) => M,
    release: (resource: R, ending: Ending<ValueOf<F, M>, ErrorOf<F, M>>) => N,
  ) => Kind<F, ValueOf<F, M>, E | ErrorOf<F, M> | ErrorOf<F, N>>,
  <R, M extends AnyKind<F>, N extends AnyKind<F>>(
    use: (resource: R) => M,
    release: (resource: R, ending: Ending<ValueOf<F, M>, ErrorOf<F, M>>) => N,
  ) => <E = never>(acquire: Kind<F, R, E>) => Kind<F, ValueOf<F, M>, E | ErrorOf<F, M> | ErrorOf<F, N>>
>;

export function bracketOf<F extends HKT>(effect: Effect): Bracket<F> {
  return operator(
    effect,
    "bracket",
    { use: aFunction, release: aFunction },
    (acquire, use: Callback, release: (resource: unknown, ending: unknown) => unknown) =>
      guarded(
        acquire,
        (resource) => nodeOf(effect, "bracket", "what use gives", use(resource)),
        (resource, exit) =>
          nodeOf(effect, "bracket", "what release gives", release(resource, endingOf(exit))),
      ),
  );
}

export type Ensuring<F extends HKT> = TwoForms<
  <A, E = never, E2 = never>(m: Kind<F, A, E>, cleanUp: Kind<F, unknown, E2>) => Kind<F, A, E | E2>,
  <E2 = never>(cleanUp: Kind<F, unknown, E2>) => <A, E = never>(m: Kind<F, A, E>) => Kind<F, A, E | E2>
>;

export function ensuringOf<F extends HKT>(effect: Effect): Ensuring<F> {
  return operator(effect, "ensuring", { cleanUp: anything }, (m, cleanUp) => {
    const last = nodeOf(effect, "ensuring", "cleanUp", cleanUp, `For a function, use ${effect}.sync`);
    return guarded(
      succeed(effect, undefined),
      () => m,
      () => last,
    );
  });
}

/**
 * Lets a transformer over `monad` find its `bracket`, which a Monad's signature has no place for. A clean-up in the
 * stack then also runs after a throw or a cancellation.
 */
export function withBracket<M extends object>(monad: M, bracket: unknown): M {
  return Object.assign(monad, { "~bracket": bracket });
}
