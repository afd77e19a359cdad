import * as Make from "@preface/make";
import { Comonad } from "../../data/identity/comonad.js";
import type { IdentityF } from "../../data/identity/core.js";

/** A value with an environment beside it, such as the settings that it was made under. */
export type Env<A, E> = readonly [environment: E, value: A];

/** Env with the environment `E`, for `Make` and `Kind`. */
export type EnvF<E> = Make.EnvT.EnvTF<IdentityF, E>;

/**
 * The functions and instances for values with an environment of type `E`: `env`, `ask`, `asks`, `local`, `run`,
 * and all of Comonad.
 *
 * @example
 * const Priced = Env.over<{ tax: number }>();
 * const net = Priced.env({ tax: 0.25 }, 80);
 * const gross = Priced.extend(net, (here) => Priced.extract(here) * (1 + Priced.ask(here).tax));
 * Priced.run(gross); // => [{ tax: 0.25 }, 100]
 */
export function over<E>(): Make.EnvT.Module<IdentityF, E> {
  return Make.EnvT.overComonad<IdentityF, E>(Comonad);
}
