import { Make } from "preface";

type Visits = { east: number; west: number };

export const Visits = Make.JoinSemilattice.viaJoin<Visits>({
  join: (a, b) => ({
    east: Math.max(a.east, b.east),
    west: Math.max(a.west, b.west),
  }),
});
