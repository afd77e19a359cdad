import { Either, type HKT, Make, pipe, type Specs } from "preface";
import * as Laws from "preface/laws";

// 1. A circuit answers one input, and says what it is from then on. That is how it remembers.

type Circuit<In, Out> = (input: In) => readonly [output: Out, next: Circuit<In, Out>];
interface CircuitF extends HKT {
  readonly type: Circuit<this["R"], this["A"]>;
}

function run<In, Out>(circuit: Circuit<In, Out>, inputs: readonly In[]): Out[] {
  let current = circuit;
  return inputs.map((input) => {
    const [output, next] = current(input);
    current = next;
    return output;
  });
}

// 2. Three ways to wire circuits make an Arrow. A fourth lets it branch.

function arrow<In, Out>(f: (input: In) => Out): Circuit<In, Out> {
  return (input) => [f(input), arrow(f)];
}

const Chain = Make.Category.viaIdAndCompose<CircuitF>({
  id: () => arrow((input) => input),
  compose: (p, q) => (input) => {
    const [middle, nextQ] = q(input);
    const [output, nextP] = p(middle);
    return [output, Circuit.compose(nextP, nextQ)];
  },
});

const Wires = Make.Arrow.overCategoryAndViaArrowAndFst<CircuitF>(Chain, {
  arrow,
  fst:
    (p) =>
    ([input, other]) => {
      const [output, next] = p(input);
      return [[output, other], Circuit.fst(next)];
    },
});

const Circuit: Specs.ArrowChoice<CircuitF> = Make.ArrowChoice.overArrowWithLeft<CircuitF>(Wires, {
  left: (p) => (either) => {
    if (Either.isRight(either)) return [either, Circuit.left(p)];
    const [output, next] = p(either.left);
    return [Either.left(output), Circuit.left(next)];
  },
});

// 3. One part with a memory is enough. The rest is wiring, and came with the Arrow.

function scan<In, S>(state: S, f: (state: S, input: In) => S): Circuit<In, S> {
  return (input) => {
    const next = f(state, input);
    return [next, scan(next, f)];
  };
}

const total = scan(0, (sum, n: number) => sum + n);
const count = scan(0, (seen) => seen + 1);

const mean = pipe(
  Circuit.fanOut(total, count),
  Circuit[">>^"](([sum, seen]) => sum / seen),
);
console.log("mean:", run(mean, [10, 20, 60]));

// Each branch has its own memory, which moves only when an input goes its way.
const monitor = Circuit.fanIn(
  Circuit[">>^"](count, (faults) => `fault ${faults}`),
  Circuit[">>^"](mean, (degrees) => `${degrees}°`),
);
const readings = [Either.right(10), Either.left("offline"), Either.right(20), Either.left("offline")];
console.log("monitor:", run(monitor, readings));

// 4. The laws say that a circuit can be rewired without changing what it does.

const laws = Laws.arrowChoice(Circuit, {
  arbitrary: (output, functionTo) =>
    functionTo(output).map((f) => Circuit[">>^"](Circuit.fanOut(count, Circuit.id()), f)),
  observe: run,
});
console.log("lawful:", (await Laws.check(laws, { seed: 1, numRuns: 30 })).ok);
