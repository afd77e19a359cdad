// What is measured. Each file in sides/ has a function of the same name for the workloads that it takes part
// in. That function gets the size, prepares its input, and gives the function to time.

/** The numbers 0 to n - 1. */
export const upTo = (n) => Array.from({ length: n }, (_, i) => i);

/** Shapes of four kinds, in an order that a branch predictor cannot learn at once. */
export function shapes(n) {
  const kinds = [
    (size) => ({ _tag: "Circle", radius: size }),
    (size) => ({ _tag: "Square", side: size }),
    (size) => ({ _tag: "Rectangle", width: size, height: 2 }),
    () => ({ _tag: "Point" }),
  ];
  return upTo(n).map((i) => kinds[(Math.imul(i, 2654435761) >>> 13) % 4](i % 10));
}

/** A JSON text of about `size` characters: a list of records, as an API would give. */
export function jsonText(size) {
  const record = (id) => ({
    id,
    name: `item "${id}"`,
    price: id / 8,
    tags: ["new", "sale"],
    stock: { left: id % 7, shelf: null, open: id % 2 === 0 },
  });
  return JSON.stringify(upTo(Math.round(size / 124)).map(record));
}

/** A user's own Result, as its two functions. */
export const ownCore = {
  pure: (value) => ({ ok: true, value }),
  bind: (m, f) => (m.ok ? f(m.value) : m),
};

/** Values of several types, to warm a library up as a real program would. */
const mixedValues = [1, 2.5, "text", { id: 1 }, [1], { name: "x", age: 2 }, null, true];

/** Distinct callbacks, each with code of its own. */
const mixedCallbacks = [(a) => a, (a) => [a], (a) => ({ a }), (a) => typeof a, (a) => a === 1, () => 0.5];

/** Calls `use` many times with each value and each callback. */
export async function withMixed(use, rounds = 100) {
  for (let round = 0; round < rounds; round++) {
    for (const value of mixedValues) for (const f of mixedCallbacks) await use(value, f);
  }
}

const row = (title, size, against) => ({ title, size, against });

export const workloads = {
  resultChain: row("100,000 Result chains of 5 steps", 1e5, "neverthrow"),
  resultChainNamed: row("The same Result chains, with named functions", 1e5, "neverthrow"),
  eitherChain: row("The same chains on Either", 1e5, "neverthrow"),
  validateChain: row("The same on Validate, through shared code", 1e5, "neverthrow"),
  optionPipe: row("The same on Option, through pipe", 1e5, "effect"),
  resultGen: row("100,000 Result.genFn calls of 3 yields", 1e5, "neverthrow"),
  resultTraverse: row("Result.traverse of 100,000", 1e5, "fp-ts"),
  validateTraverse: row("Validate.traverse of 10,000 failures", 1e4, "neverthrow"),
  stateRight: row("A million State binds, nested right", 1e6, "effect"),
  stateLeft: row("A million State binds, nested left", 1e6, "effect"),
  writerTell: row("100,000 Writer tells", 1e5, "plain"),
  ioBind: row("A million IO binds", 1e6, "effect"),
  ioGen: row("A million sync yields in IO.gen", 1e6, "effect"),
  taskSteps: row("100,000 Task steps, each a real promise", 1e5, "effect"),
  match: row("A million matches on 4 tags", 1e6, "effect"),
  limit: row("100,000 jobs through Async.limit at 16", 1e5, "p-limit"),
  ownChain: row("Own monad: 100,000 chains of 5 steps", 1e5, "by-hand"),
  ownGen: row("Own monad: 100,000 genFn calls of 3 yields", 1e5, "neverthrow"),
  ownTraverse: row("Own monad: List.traverse of 100,000", 1e5, "fp-ts"),
  ownBlock: row("Own State: a block of a million yields", 1e6, "effect"),
  ownBlockOnce: row("Own State: the same, with singleShot", 1e6, "effect"),
  stack: row("Three layers over Task: 100,000 turns", 1e5, "effect"),
  json: row("The JSON example on 1 MB", 1e6, "parsimmon"),
};

/** The rows that the README repeats. */
export const headlines = ["resultChain", "resultGen", "taskSteps", "ownChain", "ownGen", "stack", "json"];
