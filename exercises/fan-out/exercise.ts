/**
 * # Wire up an average
 *
 * A plain function is an arrow too, and `Fun.Arrow` has its wiring. Finish
 * `mean`: give one list to both `sum` and `count`, and then `divide` the
 * pair.
 */
import { Fun } from "preface";

const Wire = Fun.Arrow;

const sum = (items: number[]) => items.reduce((a, b) => a + b, 0);
const count = (items: number[]) => items.length;
const divide = ([a, b]: readonly [number, number]) => a / b;

export const mean: (items: number[]) => number = sum;
