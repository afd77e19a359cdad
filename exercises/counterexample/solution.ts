const distance = (a: number, b: number) => Math.abs(a - b);

export const inputs: [number, number, number] = [1, 1, 2];

const [a, b, c] = inputs;
console.log("left", distance(distance(a, b), c));
console.log("right", distance(a, distance(b, c)));
