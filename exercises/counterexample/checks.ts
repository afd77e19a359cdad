import { checks, example } from "../checks.js";
import { inputs } from "./exercise.js";

const distance = (a: number, b: number) => Math.abs(a - b);
const sidesDiffer = ([a, b, c]: number[]) =>
  Math.abs(distance(distance(a, b), c) - distance(a, distance(b, c))) > 0;

export default checks({
  kind: "use",
  hint: "Try small numbers above zero. Make the first two the same.",
  examples: [example(() => sidesDiffer(inputs), true)],
  mistakes: [
    {
      replace: "[1, 1, 2]",
      with: "[1, 2, 1]",
      hint: "The two sides agree here. They always do if the first and last numbers are the same, so vary those.",
    },
  ],
  alsoRight: [
    {
      replace: "[1, 1, 2]",
      with: "[5, 3, 1]",
    },
  ],
});
