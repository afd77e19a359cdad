import { List, Option } from "preface";

const isEven = (n: number) => n % 2 === 0;
const [O, L] = [Option.MonadPlus, List.MonadPlus];

export const result = [
  O.filter(O.combine(O.pure(1), O.pure(2)), isEven),
  L.filter(L.combine(L.pure(1), L.pure(2)), isEven),
];

export const prediction: unknown[] = [Option.none, [2]];
