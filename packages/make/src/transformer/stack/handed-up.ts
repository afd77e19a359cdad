import * as MonadError from "../../capability/monad-error.js";
import * as MonadReader from "../../capability/monad-reader.js";
import * as MonadState from "../../capability/monad-state.js";
import * as MonadWriter from "../../capability/monad-writer.js";
import type { Definition } from "../../mechanism/definition.js";
import type { Family } from "../../program/family.js";
import type { Extension } from "../../program/instances.js";
import { goOnFrom } from "../../program/level.js";
import type { Stop } from "../../program/loop.js";
import { type Program, typed } from "../../program/nodes.js";
import { valueAndRewrite } from "../../program/writer.js";
import { type Base, type Capable, scopes } from "./base.js";
import { bracketIn } from "./bracket.js";

/** A capability of one layer or of the base, as steps of the layer called `name`, which is that one or above it. */
export type Offer = (steps: Family, name: string) => Extension;

type Members = (M: Capable, steps: Family, name: string, base: Base) => object;

// A member that takes a step runs it as one step of the base, so that the base's own rule applies to all of it: a
// parser's `orElse` goes back to where that step began. A failure of a layer comes out as a value, and is raised again.

const errors: Members = (M, steps, name, base) => {
  const scope = scopes(steps);
  return {
    error: (error: unknown) => steps.request(M.error(error)),
    // The handler runs outside the scope, so that one recovery after another does not nest.
    orElse: (m: Program, f: (error: unknown) => Program) =>
      scope(`${name}.orElse(m, f)`, m, M.toResult<Stop, unknown>, (result) =>
        result._tag === "Ok" ? goOnFrom(steps, result.value) : f(result.error),
      ),
    bracket: bracketIn(base, steps, name),
  };
};

const state: Members = (M, { request }) => ({
  get: request(M.get),
  set: (next: unknown) => request(M.set(next)),
  modify: (f: () => unknown) => request(M.modify(f)),
  state: (f: () => never) => request(M.state(f)),
});

const environment: Members = (M, steps, name) => {
  const scope = scopes(steps);
  return {
    ask: () => steps.request(M.ask()),
    local: (m: Program, f: () => unknown) => scope(`${name}.local(m, f)`, m, (step) => M.local(step, f)),
  };
};

const log: Members = (M, steps, name) => {
  const scope = scopes(steps);
  const rewriting = (end: Stop): readonly [Stop, (log: unknown) => unknown] => {
    if (end.reason === "Failed") return [end, (same) => same];
    const [value, f] = valueAndRewrite(name, end.value);
    return [{ ...end, value }, f];
  };
  return {
    tell: (entry: unknown) => steps.request(M.tell(entry)),
    listen: (m: Program) =>
      scope(`${name}.listen(m)`, m, M.listen<Stop>, ([end, heard]) =>
        steps.map(goOnFrom(steps, end), (value) => [value, heard]),
      ),
    pass: (m: Program) => scope(`${name}.pass(m)`, m, (step) => M.pass(M.map(step, rewriting))),
  };
};

const capabilities: readonly (readonly [Definition, Members])[] = [
  [MonadError.definition, errors],
  [MonadState.definition, state],
  [MonadReader.definition, environment],
  [MonadWriter.definition, log],
];

/** The capabilities that a base has, by name. */
export function offersOf(base: Base): Record<string, Offer> {
  const offers: Record<string, Offer> = {};
  for (const [definition, members] of capabilities) {
    const M = typed<Capable>(Object(base.M)[definition.name] ?? base.M);
    if (Object.keys({ ...definition.Core }).every((member) => member in Object(M.Core))) {
      offers[definition.name] = (steps, name) => [definition, members(M, steps, name, base)];
    }
  }
  return offers;
}
