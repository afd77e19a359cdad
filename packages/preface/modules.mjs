/**
 * The modules of the stdlib, each with its folder under packages/stdlib/src. A module is exported from the root under
 * its name, and has an entry point of its own in kebab case. With a `type`, the name is that type as well.
 *
 * After a change here, run `npx -y pnpm@10 entry-points`.
 */
export const modules = {
  Approximation: { folder: "data/approximation" },
  Async: { folder: "async/wrappers" },
  Continuation: { folder: "computation/continuation", type: "Continuation<A, R>" },
  Data: { folder: "data/own-types" },
  Either: { folder: "data/either", type: "Either<L, R>" },
  Env: { folder: "comonad/env", type: "Env<A, E>" },
  Equivalence: { folder: "function/equivalence", type: "Equivalence<A>" },
  Fun: { folder: "function/fun" },
  Identity: { folder: "data/identity", type: "Identity<A>" },
  IO: { folder: "async/io", type: "IO<A>" },
  Lattices: { folder: "algebra/lattices" },
  List: { folder: "data/list", type: "List<A>" },
  Match: { folder: "function/match" },
  Monoids: { folder: "algebra/monoids" },
  NonEmptyList: { folder: "data/non-empty-list", type: "NonEmptyList<A>" },
  Option: { folder: "data/option", type: "Option<A>" },
  Order: { folder: "function/order", type: "Order<A>" },
  Pair: { folder: "data/pair", type: "Pair<A, B>" },
  Pipeline: { folder: "function/pipeline" },
  Predicate: { folder: "function/predicate", type: "Predicate<A>" },
  Reader: { folder: "computation/reader", type: "Reader<A, R = unknown>" },
  Result: { folder: "data/result", type: "Result<A, E = never>" },
  Seq: { folder: "data/seq", type: "Seq<A>" },
  State: { folder: "computation/state", type: "State<A, S>" },
  Store: { folder: "comonad/store", type: "Store<A, S>" },
  Stream: { folder: "comonad/stream", type: "Stream<A>" },
  Task: { folder: "async/task", type: "Task<A, E = never>" },
  Traced: { folder: "comonad/traced", type: "Traced<A, M>" },
  Try: { folder: "data/try", type: "Try<A>" },
  Validate: { folder: "data/validate", type: "Validate<A, E = never>" },
  Validation: { folder: "data/validation", type: "Validation<A, E>" },
  Void: { folder: "data/void", type: "Void" },
  Writer: { folder: "computation/writer", type: "Writer<A, W>" },
};
