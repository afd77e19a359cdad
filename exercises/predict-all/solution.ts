import { List } from "preface";

export const result = List.lift2([1, 2], [10, 20], (a, b) => a + b);

export const prediction: number[] = [11, 21, 12, 22];
