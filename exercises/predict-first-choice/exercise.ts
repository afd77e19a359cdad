/**
 * # No way back
 *
 * Both lines choose between 1 and 2, and then keep only an even number.
 * What are the two values in `result`? Write them out as `prediction`.
 */
import { List, Option } from "preface";

const isEven = (n: number) => n % 2 === 0;
const [O, L] = [Option.MonadPlus, List.MonadPlus];

export const result = [
  O.filter(O.combine(O.pure(1), O.pure(2)), isEven),
  L.filter(L.combine(L.pure(1), L.pure(2)), isEven),
];

export const prediction: unknown[] = [];
