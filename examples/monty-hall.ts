import { type HKT, Make } from "preface";

// 1. A distribution lists each outcome with its probability. Along a chain of events, probabilities multiply.

type Chance<A> = readonly (readonly [outcome: A, probability: number])[];
interface ChanceF extends HKT {
  readonly type: Chance<this["A"]>;
}

const Chance = Make.Monad.viaPureAndBind<ChanceF>({
  pure: (a) => [[a, 1]],
  bind: (m, f) => m.flatMap(([a, p]) => f(a).map(([b, q]) => [b, p * q] as const)),
});

function oneOf<A>(outcomes: readonly A[]): Chance<A> {
  return outcomes.map((outcome) => [outcome, 1 / outcomes.length]);
}

// 2. The game, told once from start to end. `gen` follows every way that it can go.

const doors = [1, 2, 3];

const wins = Chance.genFn(function* ($, strategy: "stay" | "switch") {
  const car = yield* $(oneOf(doors));
  const picked = yield* $(oneOf(doors));
  const opened = yield* $(oneOf(doors.filter((door) => door !== car && door !== picked)));
  const final = strategy === "stay" ? picked : doors.find((door) => door !== picked && door !== opened);
  return final === car;
});

// 3. The answer is a sum over all of them. Nothing is sampled.

for (const strategy of ["stay", "switch"] as const) {
  const probability = wins(strategy).reduce((sum, [won, p]) => (won ? sum + p : sum), 0);
  console.log(`${strategy}: wins ${(probability * 100).toFixed(1)}% of games`);
}
