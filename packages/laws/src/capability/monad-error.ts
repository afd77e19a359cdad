import * as Make from "@preface/make";
import type { HKT, MonadError } from "@preface/specs";
import * as fc from "fast-check";
import { onlyIf } from "../covariant/choice.js";
import { type Given, givenBy, type Options } from "../covariant/given.js";
import { suite as monad } from "../covariant/monad.js";
import { functionTo } from "../runner/generated.js";
import { type Law, law } from "../runner/law.js";
import type { Subject, SubjectF } from "../runner/subject.js";
import { call, demandArbitrary, lawsOf, nameOf, type Suite, use } from "../runner/suite.js";

/** How to try the laws of a MonadError on your type. */
export interface MonadErrorOptions<F extends HKT, Fixed = unknown, E = unknown, R = unknown>
  extends Options<F, E, R> {
  /** Generates errors. By default they are plain values and tagged `Error`s, as far as your `error` takes them. */
  readonly error?: fc.Arbitrary<Fixed>;
}

type Module = MonadError<SubjectF>;

export const suite: Suite<Module, Given & { readonly e: fc.Arbitrary<unknown> }> = {
  name: "MonadError",
  parents: [monad],
  laws: (M, { a, e, fa: m, k }) => {
    const { error, orElse, pure, bind } = M;
    return [
      law("an error skips what follows", "bind(error(e), f) = error(e)", { e, f: k }, ({ e, f }) => [
        bind(error(e), f),
        error(e),
      ]),
      law("orElse gets the error", "orElse(error(e), f) = f(e)", { e, f: k }, ({ e, f }) => [
        orElse(error(e), f),
        f(e),
      ]),
      law("orElse leaves a success alone", "orElse(pure(a), f) = pure(a)", { a, f: k }, ({ a, f }) => [
        orElse(pure(a), f),
        pure(a),
      ]),
      law("failing again changes nothing", "orElse(m, error) = m", { m }, ({ m }) => [orElse(m, error), m]),
      law(
        "associativity of orElse",
        "orElse(orElse(m, f), g) = orElse(m, (e) => orElse(f(e), g))",
        { m, f: k, g: k },
        ({ m, f, g }) => [orElse(orElse(m, f), g), orElse(m, (e) => orElse(f(e), g))],
      ),
      law(
        "orElse ends with its step",
        "bind(orElse(pure(a), f), error) = error(a)",
        { e, f: k },
        ({ e, f }) => [bind(orElse(pure(e), f), error), error(e)],
      ),
      ...onlyIf(
        M.singleShot === true,
        law("gen cleans up", "a block that fails runs its finally, and keeps its error", { e }, ({ e }) => {
          let closed = 0;
          const block = M.gen(function* ($) {
            try {
              closed = 0;
              yield* $(error(e));
            } finally {
              closed += yield* $(pure(1));
            }
          });
          return [orElse(block, (caught) => pure([caught, closed])), pure([e, 1])];
        }),
      ),
    ];
  },
  members: ({ a, e, fa: m, k }) => {
    const failure = e.map((error) => ({ _tag: "Error", error }));
    const result = fc.oneof(
      failure,
      a.map((value) => ({ _tag: "Ok", value })),
    );
    // Each member meets a step that fails with `e`, unless `m` ends it first.
    const failing = { m, e, fails: fc.boolean() };
    const stepOf = (M: Module, { m, e, fails }: { m: Subject; e: unknown; fails: boolean }): Subject =>
      fails ? M.keepRight(m, M.error(e)) : m;
    // A use and its release that both fail make `bracket` throw. And a use may stop in some third way, after which a
    // type is free to release or not. So the use is a plain success or failure, and only the release of a success fails.
    const guarded = { a, e, fails: fc.boolean(), release: m };
    type Guarded = { a: unknown; e: unknown; fails: boolean; release: Subject };
    const noting = (
      M: Module,
      { a, e, fails, release }: Guarded,
      run: (use: Subject, release: (...told: unknown[]) => Subject) => Subject,
    ): Subject =>
      M.defer(() => {
        const notes: unknown[] = [];
        const noted = (note: unknown, step: Subject): Subject =>
          M.defer(() => {
            notes.push(note);
            return step;
          });
        const using = fails ? M.error(e) : M.pure(a);
        const whole = run(using, (...told) => noted(told, fails ? M.pure(undefined) : release));
        return M.map(M.toResult(whole), (ended) => [ended, notes]);
      });
    return {
      error: call({ e }),
      orElse: call({ m, f: k }),
      mapError: use("mapError(m, f)", { ...failing, f: functionTo(e) }, (M: Module, given) =>
        M.mapError(stepOf(M, given), given.f as () => object),
      ),
      tapError: use("tapError(m, f)", { ...failing, f: k }, (M: Module, given) =>
        M.tapError(stepOf(M, given), given.f),
      ),
      catchTag: use('catchTag(m, "A", f)', { ...failing, f: k }, (M: Module, given) =>
        M.catchTag(stepOf(M, given), "A" as never, given.f),
      ),
      fromResult: call({ result }),
      toResult: use("toResult(m)", failing, (M: Module, given) => M.toResult(stepOf(M, given))),
      ensuring: use("ensuring(fails ? error(e) : pure(a), release)", guarded, (M: Module, given) =>
        noting(M, given, (using, release) => M.ensuring(using, release())),
      ),
      bracket: use(
        "bracket(acquire, () => (fails ? error(e) : pure(a)), () => release)",
        { ...guarded, acquire: m },
        (M: Module, given) =>
          noting(M, given, (using, release) => M.bracket(given.acquire, () => using, release)),
      ),
    };
  },
};

/** Tagged errors, for `catchTag`, and plain values if `error` does not refuse them, as Try's does. */
function errorsFor(M: { error(error: never): unknown }, plain: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  const tagged = fc.constantFrom("A", "B").map((_tag) => Object.assign(new Error(_tag), { _tag }));
  try {
    M.error(undefined as never);
    return fc.oneof(plain, tagged);
  } catch {
    return tagged;
  }
}

/**
 * The laws of a MonadError, and of the Monad that it is.
 *
 * @example
 * const laws = Laws.monadError(Result.MonadError, {
 *   arbitrary: (value) => fc.oneof(value.map((a) => Result.ok(a)), fc.nat(2).map((n) => Result.error(n))),
 * });
 * (await Laws.check(laws, { seed: 1, numRuns: 20 })).ok; // => true
 */
export function monadError<F extends HKT, Fixed, E = unknown, R = unknown>(
  M: MonadError<F, Fixed>,
  options: MonadErrorOptions<F, NoInfer<Fixed>, E, R>,
): Law[] {
  const where = nameOf(suite);
  const given = givenBy(where, options);
  const e =
    options.error === undefined ? errorsFor(M, given.a) : demandArbitrary(where, "error", options.error);
  return lawsOf(
    suite,
    { core: ["pure", "bind", "error", "orElse"], build: Make.MonadError.viaPureAndBind<SubjectF> },
    M,
    { ...given, e },
  );
}
