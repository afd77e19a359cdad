/**
 * # Every combination
 *
 * What is `result`? Write it out as `prediction`.
 */
import { List } from "preface";

export const result = List.lift2([1, 2], [10, 20], (a, b) => a + b);

export const prediction: number[] = [];
