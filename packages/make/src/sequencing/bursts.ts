import type { Either, HKT, Kind, Monad } from "@preface/specs";

/** What a loop needs of a monad. */
export type Looping<F extends HKT> = Monad.Core<F> & Pick<Monad.Operation<F>, "tailRec">;

const plain = /* @__PURE__ */ new WeakSet<object>();

/**
 * Marks a derived member that does nothing but `bind`. A loop may then call `bind` in its place, which is faster.
 * An override is never marked, so it is never bypassed.
 */
export function onlyBinds<Member extends object>(member: Member): Member {
  plain.add(member);
  return member;
}

export function bindsOnly(member: object): boolean {
  return plain.has(member);
}

/** How many steps a loop binds one inside another, between two turns of `tailRec`. Each costs some call stack. */
export function burstSize<F extends HKT>(M: Looping<F>): number {
  return bindsOnly(M.tailRec) ? 8 : 1;
}

export function goOn<S>(left: S): Either<S, never> {
  return { _tag: "Left", left };
}

export function stop<A>(right: A): Either<never, A> {
  return { _tag: "Right", right };
}

/** The step that `f` gives. In a lazy monad, `f` is called when the step is run, and on each run. */
export function defer<F extends HKT, A, E, R>(M: Monad.Core<F>, f: () => Kind<F, A, E, R>): Kind<F, A, E, R> {
  return M.bind(M.pure(undefined), () => f());
}
