import { expect, test } from "vitest";
import { outputOf } from "../support/examples.js";

test("after four generations, the glider has moved one cell down and one to the right", async () => {
  const generations = [
    [".#...", "..#..", "###..", ".....", "....."],
    [".....", "#.#..", ".##..", ".#...", "....."],
    [".....", "..#..", "#.#..", ".##..", "....."],
    [".....", ".#...", "..##.", ".##..", "....."],
    [".....", "..#..", "...#.", ".###.", "....."],
  ];
  expect((await outputOf("game-of-life")).split("\n")).toEqual(
    generations.flatMap((rows, n) => [`Generation ${n}`, ...rows]),
  );
});
