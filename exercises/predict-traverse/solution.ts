import { List, Result } from "preface";

export const result: number[] = [];

function check(n: number) {
  result.push(n);
  return n > 0 ? Result.ok(n) : Result.error(n);
}

List.traverse(Result.Applicative)([1, -2, 3], check);
Result.traverse([4, -5, 6], check);

export const prediction: number[] = [1, -2, 3, 4, -5];
