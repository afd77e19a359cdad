/**
 * # Be the checker
 *
 * Someone says that `distance` is a semigroup. Prove them wrong: change
 * `inputs` to three numbers for which the two sides of associativity
 * differ.
 */
const distance = (a: number, b: number) => Math.abs(a - b);

export const inputs: [number, number, number] = [0, 0, 0];

const [a, b, c] = inputs;
console.log("left", distance(distance(a, b), c));
console.log("right", distance(a, distance(b, c)));
