// The same work with no library. These give the results that every other side is checked against.
import { jsonText, shapes, upTo } from "../workloads.mjs";

export function warmUp() {}

export function resultChain(n) {
  const inputs = upTo(n);
  return () => {
    let sum = 0;
    for (const input of inputs) {
      const a = input + 1;
      if (a % 10 === 0 || (a * 2) % 7 === 0) continue;
      sum += a * 2 - 3;
    }
    return sum;
  };
}

export const optionPipe = resultChain;

export const resultGen = (n) => () => {
  let sum = 0;
  for (let i = 0; i < n; i++) if ((i + 1) % 10 !== 0) sum += i + (i + 1) + i * 2;
  return sum;
};

export function resultTraverse(n) {
  const inputs = upTo(n);
  return () => inputs.map((i) => i * 2);
}

export const ownTraverse = resultTraverse;

export function validateTraverse(n) {
  const inputs = upTo(n);
  return () => inputs.map((i) => -i - 1);
}

export const stateRight = (n) => () => {
  let state = 0;
  for (let i = 0; i < n; i++) state += 1;
  return state;
};

export const stateLeft = stateRight;
export const ioBind = stateRight;
export const ioGen = stateRight;

export const writerTell = (n) => () => {
  const log = [];
  for (let i = 0; i < n; i++) log.push(i);
  return log;
};

export const taskSteps = (n) => async () => {
  let count = 0;
  while (count < n) count = await Promise.resolve(count + 1);
  return count;
};

function area(shape) {
  switch (shape._tag) {
    case "Circle":
      return 3 * shape.radius * shape.radius;
    case "Square":
      return shape.side * shape.side;
    case "Rectangle":
      return shape.width * shape.height;
    default:
      return 0;
  }
}

export function match(n) {
  const inputs = shapes(n);
  return () => {
    let sum = 0;
    for (const shape of inputs) sum += area(shape);
    return sum;
  };
}

export const limit = (n) => async () => {
  const job = async (i) => i * 2;
  const results = [];
  let next = 0;
  const worker = async () => {
    for (let i = next++; i < n; i = next++) results[i] = await job(i);
  };
  await Promise.all(upTo(16).map(worker));
  return results;
};

export const resultChainNamed = resultChain;
export const ownChain = resultChain;
export const ownGen = resultGen;
export const ownBlock = stateRight;
export const ownBlockOnce = stateRight;

export const stack = (n) => () => [stateRight(n)(), writerTell(n)()];

export function json(size) {
  const text = jsonText(size);
  return () => JSON.parse(text);
}

export const eitherChain = resultChain;
export const validateChain = resultChain;
